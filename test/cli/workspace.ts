import fs from "node:fs";
import path from "node:path";
import { afterAll } from "vitest";
import { offblock, scratchFolder, succeed } from "./offblock.ts";
import { readFolder, writeSmallDay } from "./small-day.ts";

/** A user's folder with the small day in it, for the tests of one file. */
export function workspace() {
  const cwd = scratchFolder(afterAll);
  const at = (name: string) => path.join(cwd, name);
  return {
    ...writeSmallDay(cwd),
    cwd,
    at,
    run: (...args: string[]) => offblock(args, { cwd }),
    succeed: (...args: string[]) => succeed(args, { cwd }),
    write(name: string, content: string | Uint8Array | object) {
      const isJson = typeof content === "object" && !(content instanceof Uint8Array);
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), isJson ? JSON.stringify(content) : content);
      return name;
    },
    read: (name: string) => fs.readFileSync(at(name), "utf8"),
    readFolder: (name: string) => readFolder(at(name)),
    exists: (name: string) => fs.existsSync(at(name)),
  };
}
