// Both install and build everything from the last commit, which takes minutes.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { ROOT, scratchFolder, succeed } from "../cli/offblock.ts";
import { BUILD_MS, expectServes, expectSimulates, install } from "../install/installed.ts";

const scratch = scratchFolder(afterAll);

test("installing from a git URL gives simulate and serve", { timeout: BUILD_MS }, async (context) => {
  const cwd = path.join(scratch, "study");
  const command = await install(cwd, `git+${pathToFileURL(path.resolve(ROOT))}`);
  await expectSimulates(context, { cwd, command });
  await expectServes(context, { cwd, command });
});

test(
  "in a fresh clone, npm start and npx offblock set up what they need, even at once",
  { timeout: BUILD_MS },
  async (context) => {
    const cwd = path.join(scratch, "fresh clone");
    const git = (...args: string[]) => succeed(args, { cwd: scratch, command: ["git"] });
    await git("clone", ROOT, cwd);
    const [server] = await Promise.all([
      expectServes(context, { cwd, command: ["npm"], patienceMs: BUILD_MS }, ["start"]),
      succeed(["offblock", "demo"], { cwd, command: ["npx"] }),
    ]);
    expect((await server.stop("SIGTERM")).stderr).toContain('"msg":"stopped"');
    expect((await git("-C", cwd, "status", "--porcelain")).stdout).toBe("");
  },
);
