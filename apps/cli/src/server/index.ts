// The commands that need a database. They are bundled apart, and loaded only when one of them runs.
export { createAccount, createKey, setPassword } from "./accounts.ts";
export { backUp, restore } from "./backups.ts";
export { serve, work } from "./services.ts";
