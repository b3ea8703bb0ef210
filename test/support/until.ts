import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 100_000;

/** The first truthy value of `probe`. */
export async function until<Value>(probe: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const value = await probe();
    if (value) return value as Exclude<Value, false | null | undefined>;
    await sleep(20);
  }
  throw new Error(`Waited in vain for ${probe}`);
}
