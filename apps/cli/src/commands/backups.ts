import { Command } from "commander";
import { dataDirOption } from "../options/installation-options.ts";

export function backupCommand(): Command {
  return new Command("backup")
    .summary("write the whole installation to one file")
    .description(
      "Writes the whole installation, as it stands at one instant, to one file. It may be running.",
    )
    .argument("<file>", "the file to write, or - for standard output")
    .addOption(dataDirOption())
    .action(async (file, flags) => (await import("../server/index.ts")).backUp(file, flags));
}

export function restoreCommand(): Command {
  return new Command("restore")
    .summary("bring an installation back from a backup")
    .description(
      "Brings an installation back from a backup, whole or not at all. Stop servers and workers first.",
    )
    .argument("<file>", "a file written by `offblock backup`, or - for standard input")
    .option("--replace", "overwrite an installation that already has accounts")
    .addOption(dataDirOption())
    .action(async (file, flags) => (await import("../server/index.ts")).restore(file, flags));
}
