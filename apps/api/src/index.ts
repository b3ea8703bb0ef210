export { addAccount, addApiKey, type NewAccount, resetPassword } from "./accounts/operator.ts";
export { OperatorError } from "./errors/index.ts";
export type { StartOptions } from "./server/process.ts";
export { type RunningServer, startServer } from "./server/start-server.ts";
export { type RunningWorker, startWorker } from "./server/start-worker.ts";
export { createLogger, type Logger, readSettings, SETTINGS, type Settings } from "./settings/index.ts";
