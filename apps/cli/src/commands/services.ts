import { Command, Option } from "commander";
import { dataDirOption } from "../options/installation-options.ts";
import { wholeNumber } from "../options/parsers.ts";

const MORE = "\nOther settings are environment variables; docs/operations.md lists them.";

function concurrencyOption(least: number, note = ""): Option {
  return new Option(
    "--concurrency <runs>",
    `how many runs to compute at once${note} (env: OFFBLOCK_CONCURRENCY)`,
  ).argParser(wholeNumber(least, 256));
}

export function serveCommand(): Command {
  return new Command("serve")
    .summary("serve the pages and the API, and compute runs")
    .description("Serves the pages and the GraphQL API on one port, and computes runs, until it is stopped.")
    .option("--port <port>", "0 takes any free one (default: 3000, env: PORT)", wholeNumber(0, 65_535))
    .option("--host <address>", "the address to listen on (default: 127.0.0.1, env: HOST)")
    .addOption(concurrencyOption(0, "; 0 leaves them to workers"))
    .addOption(dataDirOption())
    .addHelpText("after", MORE)
    .action(async (flags) => (await import("../server/index.ts")).serve(flags));
}

export function workerCommand(): Command {
  return new Command("worker")
    .summary("compute a server's runs, on any machine that reaches its database")
    .description("Computes the runs that wait in the database at DATABASE_URL, or in that of a local server.")
    .addOption(concurrencyOption(1))
    .addOption(dataDirOption())
    .addHelpText("after", MORE)
    .action(async (flags) => (await import("../server/index.ts")).work(flags));
}
