// Servers and workers as real processes, which a test can kill, freeze and start again.
import { afterAll, beforeAll, type TestContext } from "vitest";
import type { LaunchOptions } from "../cli/offblock.ts";
import { type Postgres, sql, startPostgres } from "../support/database.ts";
import { Service } from "./service.ts";

type Env = Record<string, string>;
type OnFinished = TestContext["onTestFinished"];

/** Starts `serve` or `worker` on a free port, and waits until it is up. It is stopped when the test ends. */
export async function startService(onFinished: OnFinished, args: readonly string[], options: LaunchOptions) {
  const env = {
    PORT: "0",
    OFFBLOCK_WORKER_PORT: "0",
    OFFBLOCK_CONCURRENCY: "1",
    OFFBLOCK_SHUTDOWN_GRACE_S: "0",
  };
  const service = new Service(args, { ...options, env: { ...env, ...options.env } });
  onFinished(async () => {
    service.child.kill("SIGCONT");
    await service.stop();
  });
  return service.started(options.patienceMs);
}

/** Call it at the top of a test file. The function returned gives each test a database of its own. */
export function useInstallations() {
  let postgres: Postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());
  return async ({ onTestFinished }: Pick<TestContext, "onTestFinished">, shared: Env = {}) => {
    const url = await postgres.createDatabase();
    const start = (command: string, env: Env) =>
      startService(onTestFinished, [command], { env: { DATABASE_URL: url, ...shared, ...env } });
    return {
      url,
      /** It leaves the runs to workers. */
      serve: (env: Env = {}) => start("serve", { OFFBLOCK_CONCURRENCY: "0", ...env }),
      worker: (env: Env = {}) => start("worker", env),
      sql: (text: string, values?: unknown[]) => sql(url, text, values),
    };
  };
}
