// Builds the targets named as arguments, in order. ensure.js calls it once the dependencies are installed.
import fs from "node:fs";
import { buildCli, buildLibrary, buildServer, buildThreads } from "./bundles.ts";
import { takeTurn } from "./take-turn.js";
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

for (const name of process.argv.slice(2)) {
  const release = takeTurn(name);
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
