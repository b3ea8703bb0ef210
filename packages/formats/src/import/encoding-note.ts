import type { Notes } from "../report/index.ts";
import type { Recognised } from "./recognise.ts";

/** A code page cannot be told from the bytes, so the guess is never silent. */
export function noteEncoding(file: Recognised, notes: Notes): void {
  if (file.form !== "xlsx" && file.legacyEncoding)
    notes.add(
      "assumed",
      "The file is not Unicode, and is read as Windows-1252. If names look wrong, save it as UTF-8.",
    );
}
