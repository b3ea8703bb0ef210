import type { DateOrder } from "../options.ts";

export const DAY_S = 86_400;

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})(?!\d)/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|[T ]|\d{4}(?:\d\d)?Z?$)/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)(?![\d:])/;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\d{4}|\d\d)(?![\d:])/i;
const NAME_THEN_DAY = /^([a-z]{3,9})[-/. ]*(\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\d{4})(?![\d:])/i;

/** Reads the date that a text starts with, as days since 1970. `rest` is what follows it. */
export function leadingDate(written: string, order: DateOrder | null): { day: number; rest: string } | null {
  const text = written.replace(WEEKDAY, "");
  const found = (
    match: string[],
    year: string,
    month: number,
    day: string,
  ): ReturnType<typeof leadingDate> => {
    const number = dayNumber(Number(year), month, Number(day));
    return number === null ? null : { day: number, rest: text.slice(match[0].length) };
  };
  let match;
  if ((match = YEAR_FIRST.exec(text))) return found(match, match[1], Number(match[3]), match[4]);
  if ((match = COMPACT.exec(text))) return found(match, match[1], Number(match[2]), match[3]);
  if ((match = DAY_THEN_NAME.exec(text))) return found(match, match[3], monthNumber(match[2]), match[1]);
  if ((match = NAME_THEN_DAY.exec(text))) return found(match, match[3], monthNumber(match[1]), match[2]);
  if (!(match = YEAR_LAST.exec(text))) return null;
  const [month, day] = order === "MDY" ? [match[1], match[3]] : [match[3], match[1]];
  return found(match, match[4], Number(month), day);
}

/** The two numbers of a date such as 03/04/2025, either of which could be the month. */
export function unorderedDate(text: string): [first: number, second: number] | null {
  const match = YEAR_LAST.exec(text.replace(WEEKDAY, ""));
  return match && [Number(match[1]), Number(match[3])];
}

/** From 1, for a number or an English name; 0 if it is neither. */
export function monthNumber(text: string): number {
  return Number(text) || MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1;
}

export function dayNumber(writtenYear: number, month: number, day: number): number | null {
  const year = writtenYear >= 100 ? writtenYear : writtenYear + (writtenYear < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1900 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / 1000 / DAY_S : null;
}

/** A spreadsheet's serial number for a day between 1982 and 2064, with the time as its fraction. */
export function serialSeconds(serial: number): number | null {
  return serial >= 30_000 && serial < 60_000 ? Math.round((serial - 25_569) * DAY_S) : null;
}

export function isoDay(day: number): string {
  return new Date(day * DAY_S * 1000).toISOString().slice(0, 10);
}
