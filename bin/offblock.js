#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout installs and builds what the command needs. An installed package is already built.
if (existsSync(new URL("../scripts/build/ensure.js", import.meta.url))) {
  const { ensureBuiltOrExit, targetsOfCommand } = await import("../scripts/build/ensure.js");
  ensureBuiltOrExit(targetsOfCommand(process.argv.slice(2)));
}
await import(new URL("../dist/cli.js", import.meta.url).href);
