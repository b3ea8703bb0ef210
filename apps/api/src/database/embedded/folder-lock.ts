import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { identify, isRunning, type ProcessIdentity } from "./process-identity.ts";

export type LockAttempt = { readonly release: () => void } | { readonly heldBy: number };

/**
 * Gives a folder to one process at a time; the lock of a dead process is free at once.
 * Each holder creates the next of lock.1, lock.2, …, so of two that find the same dead holder only one wins.
 */
export function lockFolder(folder: string): LockAttempt {
  const fileOf = (turn: number): string => path.join(folder, `lock.${turn}`);
  for (;;) {
    const lastTurn = Math.max(0, ...turnsIn(folder));
    const holder = readHolder(fileOf(lastTurn));
    if (holder && isRunning(holder)) return { heldBy: holder.pid };

    const turn = lastTurn + 1;
    if (!createWhole(fileOf(turn), JSON.stringify(identify(process.pid)))) continue;
    const others = turnsIn(folder).filter((other) => other !== turn);
    if (others.some((other) => other > turn)) continue;
    for (const other of others) fs.rmSync(fileOf(other), { force: true });
    return {
      release(): void {
        if (fs.existsSync(fileOf(turn))) fs.truncateSync(fileOf(turn));
      },
    };
  }
}

function turnsIn(folder: string): number[] {
  const names = fs.readdirSync(folder).filter((name) => /^lock\.\d+$/.test(name));
  return names.map((name) => Number(path.extname(name).slice(1)));
}

function readHolder(file: string): ProcessIdentity | null {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8")) as ProcessIdentity;
  } catch {
    return null;
  }
}

/** Creates a file with its content in one step, unless it exists. */
function createWhole(file: string, content: string): boolean {
  const draft = `${file}.${randomUUID()}`;
  fs.writeFileSync(draft, content);
  try {
    fs.linkSync(draft, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  } finally {
    fs.rmSync(draft);
  }
}
