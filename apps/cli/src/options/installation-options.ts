import { Option } from "commander";

export interface InstallationFlags {
  readonly dataDir: string;
}

/** DATABASE_URL has no flag, because other users of the machine can read a command line. */
export function dataDirOption(): Option {
  return new Option(
    "--data-dir <folder>",
    "the embedded database's folder, used when DATABASE_URL is not set",
  )
    .env("OFFBLOCK_DATA_DIR")
    .argParser((folder) => folder || DEFAULT_DATA_DIR)
    .default(DEFAULT_DATA_DIR);
}

const DEFAULT_DATA_DIR = ".offblock";
