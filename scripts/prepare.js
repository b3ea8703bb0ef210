// npm runs "prepare" to install from a git URL, which needs a full build. It also runs it for `npm install`
// and `npx offblock` inside a checkout, where each command builds just what it needs.
import { realpathSync } from "node:fs";
import { ROOT } from "./build/targets.js";

const project = process.env.npm_config_local_prefix;
if (!project || realpathSync(project) !== realpathSync(ROOT)) await import("./build.js");
