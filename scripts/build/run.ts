// Builds the targets named as arguments, in order. ensure.js calls it once the dependencies are installed.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lockFolder } from "../../apps/api/src/database/embedded/folder-lock.ts";
import { buildCli, buildLibrary, buildServer, buildThreads } from "./bundles.ts";
import { fingerprint, isStale, stampOf, TARGETS } from "./targets.js";
import { buildPages, generateClient } from "./tools.ts";

const BUILDERS: Record<string, () => Promise<void> | void> = {
  client: generateClient,
  cli: buildCli,
  threads: buildThreads,
  server: buildServer,
  pages: buildPages,
  library: buildLibrary,
};

/** Commands that start together take turns, and the later ones find the work done. */
async function takeTurn(folder: string): Promise<() => void> {
  fs.mkdirSync(folder, { recursive: true });
  for (;;) {
    const lock = lockFolder(folder);
    if ("release" in lock) return lock.release;
    await sleep(100);
  }
}

for (const name of process.argv.slice(2)) {
  const release = await takeTurn(path.dirname(stampOf(name)));
  try {
    if (!isStale(name)) continue;
    console.error(`Building ${TARGETS[name].label}…`);
    // Taken first, so that a file saved during the build leaves the target stale.
    const inputs = fingerprint(name);
    await BUILDERS[name]();
    fs.writeFileSync(stampOf(name), inputs);
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  } finally {
    release();
  }
}
