import { LIMITS, tooLarge } from "../report/index.ts";

/** Each line that is not blank, trimmed, with its number. Nothing is held for the lines that a reader passes over. */
export function* numberedLines(text: string): Generator<[content: string, line: number]> {
  for (let [from, line] = [0, 1]; from < text.length; line++) {
    if (line > LIMITS.lines) throw tooLarge("The file has", LIMITS.lines, "lines");
    const end = text.indexOf("\n", from);
    const content = text.slice(from, end < 0 ? text.length : end).trim();
    if (content !== "") yield [content, line];
    from = end < 0 ? text.length : end + 1;
  }
}
