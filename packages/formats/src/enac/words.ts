import type { Point } from "@offblock/engine/geometry";
import { malformed, quote } from "../report/index.ts";

/** Far beyond any airport, yet small enough for distances to stay exact. */
const FARTHEST_M = 1e7;

export interface Line {
  readonly line: number;
  readonly words: readonly string[];
}

/** Splits a file into lines of at most `limit` words, leaving out blank lines and `#` comments. */
export function linesOf(text: string, limit?: number): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((content, index) => ({ line: index + 1, words: content.trim().split(/\s+/, limit) }))
    .filter(({ words }) => words[0] !== "" && !words[0].startsWith("#"));
}

export function requireWords({ line, words }: Line, form: string): void {
  if (words.length < form.split(" ").length)
    throw malformed(line, `The line is cut short; its form is "${form}".`);
}

export function numberOf(word: string, what: string, line: number): number {
  if (!/^[+-]?\d{1,9}(\.\d+)?$/.test(word))
    throw malformed(line, `The ${what} ${quote(word)} is not a number.`);
  return Number(word);
}

export function pointOf(word: string, line: number): Point {
  const parts = word.split(",");
  const [x, y] = parts.map((part) => (part === "" ? NaN : Number(part)));
  if (parts.length !== 2 || !(Math.abs(x) < FARTHEST_M && Math.abs(y) < FARTHEST_M))
    throw malformed(line, `${quote(word)} is not a point; write x,y in metres.`);
  return { x, y };
}
