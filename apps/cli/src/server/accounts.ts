import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { addAccount, addApiKey, resetPassword } from "@offblock/api";
import { openDatabase } from "@offblock/api/database";
import { CommandError, EXIT_STATUS } from "../exit-status.ts";
import type { InstallationFlags } from "../options/installation-options.ts";
import { print, remark } from "../terminal/print.ts";
import { describePlace, locate, locateExisting, using } from "./installation.ts";

interface PasswordFlags extends InstallationFlags {
  readonly passwordStdin?: boolean;
}

interface AccountFlags extends PasswordFlags {
  readonly name?: string;
  readonly team?: string;
  readonly role?: keyof typeof ROLES;
}

const ROLES = { owner: "OWNER", analyst: "ANALYST", viewer: "VIEWER" } as const;

export async function createAccount(email: string, flags: AccountFlags): Promise<void> {
  if (flags.role && !flags.team) {
    throw new CommandError("--role needs --team. A person owns the team made for them.", EXIT_STATUS.usage);
  }
  const password = await choosePassword(flags);
  const place = flags.team ? locateExisting(flags) : locate(flags, "join-or-start");
  const name = flags.name ?? email.split("@")[0];
  const { teamId } = await using(openDatabase(place), (url) =>
    addAccount(url, { email, name, password, teamId: flags.team, role: flags.role && ROLES[flags.role] }),
  );
  print(`Created ${email} in ${describePlace(place)}`, `Team: ${teamId}`);
  if (!flags.passwordStdin) print(`Password: ${password}`);
}

export async function setPassword(email: string, flags: PasswordFlags): Promise<void> {
  const password = await choosePassword(flags);
  await using(openDatabase(locateExisting(flags)), (url) => resetPassword(url, { email, password }));
  print(`Reset the password of ${email}`);
  if (!flags.passwordStdin) print(`Password: ${password}`);
}

export async function createKey(email: string, flags: InstallationFlags & { name: string }): Promise<void> {
  const secret = await using(openDatabase(locateExisting(flags)), (url) =>
    addApiKey(url, { email, name: flags.name }),
  );
  remark('Send this key as "Authorization: Bearer KEY". It is not shown again.');
  print(secret);
}

async function choosePassword({ passwordStdin }: PasswordFlags): Promise<string> {
  if (!passwordStdin) return randomBytes(15).toString("base64url");
  if (process.stdin.isTTY) remark("Type the password, then Enter and Ctrl-D.");
  return (await text(process.stdin)).replace(/\r?\n$/, "");
}
