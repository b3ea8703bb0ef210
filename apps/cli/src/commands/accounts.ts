import { Command, Option } from "commander";
import { dataDirOption } from "../options/installation-options.ts";

function passwordOption(): Option {
  return new Option(
    "--password-stdin",
    "read the password from standard input; else one is made and printed",
  );
}

export function accountCommand(): Command {
  const account = new Command("account").description("create an account, or reset its password");
  account
    .command("create")
    .description("create an account, in a new team with the demo unless --team is given")
    .argument("<email>")
    .option("--name <name>", "the name that teammates see (default: the address up to its @)")
    .option("--team <id>", "the team to join")
    .addOption(new Option("--role <role>", "the role in that team").choices(["owner", "analyst", "viewer"]))
    .addOption(passwordOption())
    .addOption(dataDirOption())
    .action(async (email, flags) => (await import("../server/index.ts")).createAccount(email, flags));
  account
    .command("reset-password")
    .description("set a new password, and sign the person out everywhere")
    .argument("<email>")
    .addOption(passwordOption())
    .addOption(dataDirOption())
    .action(async (email, flags) => (await import("../server/index.ts")).setPassword(email, flags));
  return account;
}

export function keyCommand(): Command {
  const key = new Command("key").description("create an API key");
  key
    .command("create")
    .description("create an API key that acts as this person, and print it, this once")
    .argument("<email>")
    .option("--name <name>", "what the key is for", "Command line")
    .addOption(dataDirOption())
    .action(async (email, flags) => (await import("../server/index.ts")).createKey(email, flags));
  return key;
}
