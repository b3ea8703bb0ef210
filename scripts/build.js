// node scripts/build.js [TARGET…]: installs the dependencies and builds the targets (all by default) if stale.
import { ensureBuiltOrExit } from "./build/ensure.js";
import { TARGETS } from "./build/targets.js";

const named = process.argv.slice(2);
ensureBuiltOrExit(named.length > 0 ? named : Object.keys(TARGETS));
