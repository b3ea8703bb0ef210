import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { TestContext } from "vitest";
import { type LaunchOptions, ROOT, succeed } from "../cli/offblock.ts";
import { readFolder, SMALL_DAY, writeSmallDay } from "../cli/small-day.ts";
import { startService } from "../operations/processes.ts";
import { createScenario, finishedRun, importFiles, signUp } from "../support/team.ts";

export const BUILD_MS = 900_000;

const NOBODY = { uid: 65534, gid: 65534 };

/** Who to run as to be without privileges; undefined if that is the tester, or no one else can run Node. */
export const UNPRIVILEGED =
  process.getuid?.() === 0 && spawnSync(process.execPath, ["-v"], { ...NOBODY, cwd: "/" }).status === 0
    ? NOBODY
    : undefined;

export function npm(cwd: string, ...args: string[]) {
  return succeed(args, {
    cwd,
    command: ["npm"],
    env: { npm_config_audit: "false", npm_config_fund: "false" },
  });
}

/** Installs into a new, empty folder, and returns the command that it gives. */
export async function install(folder: string, source: string) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
  await npm(folder, "install", "--prefer-offline", source);
  return [path.join(folder, "node_modules", ".bin", "offblock")];
}

export async function packInto(folder: string) {
  const { stdout } = await npm(ROOT, "pack", "--pack-destination", folder);
  return path.join(folder, stdout.trim().split("\n").at(-1)!);
}

export async function expectSimulates({ expect }: TestContext, options: LaunchOptions & { cwd: string }) {
  writeSmallDay(options.cwd);
  await succeed(["simulate", ...SMALL_DAY, "--out", "run"], options);
  const summary = JSON.parse(readFolder(path.join(options.cwd, "run"))["summary.json"]);
  expect(summary).toMatchObject({ audit: { passed: true }, statistics: { metrics: { departures: 10 } } });
}

/** The first page and all that it loads are there, and a run finishes. Returns the server. */
export async function expectServes(
  { expect, onTestFinished }: TestContext,
  options: LaunchOptions,
  args = ["serve"],
) {
  const server = await startService(onTestFinished, args, options);
  await expectWorks(expect, server.url);
  return server;
}

export async function expectWorks(expect: TestContext["expect"], url: string, account = {}) {
  const page = await (await fetch(url)).text();
  const assets = [...page.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)].map(([, asset]) => asset);
  expect(page).toContain("Offblock");
  expect(assets.length).toBeGreaterThan(0);
  for (const file of [...assets, "/graphiql/"]) {
    expect((await fetch(url + file, { method: "HEAD" })).status, file).toBe(200);
  }
  const owner = await signUp(url, "owner", account);
  await finishedRun(
    owner,
    await createScenario(owner, (await importFiles(owner, owner.teamId)).trafficDayId),
  );
}
