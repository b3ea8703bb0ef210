import { createLogger, readSettings, startServer } from "@offblock/api";
import type { Browser } from "playwright-core";
import { startPostgres } from "../support/database.ts";
import { type Member, signUp } from "../support/team.ts";
import { launchChromium } from "./chromium.ts";

/** For scripts: a server on a throwaway database, its first account, and a browser. All are gone afterwards. */
export async function inStudio(work: (browser: Browser, analyst: Member) => Promise<void>) {
  const postgres = await startPostgres();
  const cleanUps: (() => Promise<void>)[] = [postgres.stop];
  try {
    const settings = readSettings({ PORT: "0", OFFBLOCK_SHUTDOWN_GRACE_S: "0" });
    const server = await startServer({
      databaseUrl: await postgres.createDatabase(),
      settings,
      logger: createLogger("error"),
    });
    cleanUps.unshift(() => server.close());
    const browser = await launchChromium();
    cleanUps.unshift(() => browser.close());
    await work(browser, await signUp(server.url, "analyst"));
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
