import { CommandError } from "../exit-status.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of that path is a file, not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export function fileFault(action: "read" | "write", file: string, cause: string): CommandError {
  return new CommandError(`Cannot ${action} ${file}: ${cause}.`);
}

/** Puts an error of the file system into plain words. */
export function fileError(action: "read" | "write", file: string, error: unknown): CommandError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return fileFault(action, file, CAUSES[code] ?? message);
}
