import fs from "node:fs";
import type { Readable } from "node:stream";
import { type BackupContents, restoreBackup, writeBackup } from "@offblock/api/backup";
import { reachDatabase } from "@offblock/api/database";
import { CommandError, EXIT_STATUS } from "../exit-status.ts";
import { fileError } from "../files/file-errors.ts";
import { checkWritable, Draft } from "../files/outputs.ts";
import type { InstallationFlags } from "../options/installation-options.ts";
import { count } from "../terminal/layout.ts";
import { remark } from "../terminal/print.ts";
import { describePlace, locate, locateExisting, using } from "./installation.ts";

export async function backUp(file: string, flags: InstallationFlags): Promise<void> {
  if (file !== "-") checkWritable([file], []);
  else if (process.stdout.isTTY)
    throw new CommandError("A backup is not text: redirect it.", EXIT_STATUS.usage);
  const place = locateExisting(flags);
  const contents = await using(reachDatabase(place), (url) =>
    file === "-" ? writeBackup(url, process.stdout) : writeToFile(url, file),
  );
  remark(`Backed up ${describe(contents)} from ${describePlace(place)}`);
}

export async function restore(file: string, flags: InstallationFlags & { replace?: boolean }): Promise<void> {
  const source = file === "-" ? process.stdin : openToRead(file);
  const place = locate(flags, "start");
  const contents = await using(reachDatabase(place), (url) =>
    restoreBackup(url, source, { replace: flags.replace }),
  );
  remark(`Restored ${describe(contents)}, as of ${contents.createdAt}, to ${describePlace(place)}`);
}

async function writeToFile(url: string, file: string): Promise<BackupContents> {
  const draft = new Draft(file);
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      draft.discard();
      process.exit(EXIT_STATUS.interrupted);
    });
  }
  try {
    // It holds password hashes and every team's data.
    const contents = await writeBackup(url, fs.createWriteStream(draft.path, { mode: 0o600, flush: true }));
    draft.publish();
    return contents;
  } catch (error) {
    draft.discard();
    throw error instanceof Error && "syscall" in error ? fileError("write", file, error) : error;
  }
}

function openToRead(file: string): Readable {
  try {
    return fs.createReadStream(file, { fd: fs.openSync(file, "r") });
  } catch (error) {
    throw fileError("read", file, error);
  }
}

function describe({ rows }: BackupContents): string {
  const counted = { Person: "account", Team: "team", Scenario: "scenario", Run: "run" };
  return Object.entries(counted)
    .map(([table, noun]) => count(rows[table] ?? 0, noun))
    .join(", ");
}
