// The targets that other tools build.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT, stampOf } from "./targets.js";

export function generateClient(): void {
  runQuietly("npm exec --no -- prisma generate");
}

export function buildPages(): void {
  runQuietly("npm run build --workspace apps/web");
  const pages = path.join(ROOT, "dist", "pages");
  const draft = path.join(path.dirname(stampOf("pages")), "draft");
  fs.rmSync(draft, { recursive: true, force: true });
  // Copied first, so that a running server is without its pages only for an instant.
  fs.cpSync(path.join(ROOT, "apps", "web", "out"), draft, { recursive: true });
  fs.rmSync(pages, { recursive: true, force: true });
  fs.renameSync(draft, pages);
}

/** Shows the command's output only if it fails. */
export function runQuietly(command: string): void {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: ROOT,
    shell: true,
    encoding: "utf8",
    maxBuffer: 64 * 1024 * 1024,
    env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" },
  });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
}
