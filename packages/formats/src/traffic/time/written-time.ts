import { decimalOf } from "../columns/values.ts";
import type { DateOrder, TimeFormat } from "../options.ts";
import { DAY_S, leadingDate, serialSeconds } from "./written-date.ts";

/** A time as its cell gives it, before the row's date and the zone are known. */
export interface WrittenTime {
  /** Days since 1970, if the cell has a date. */
  readonly day: number | null;
  /** A `clock` time may belong to a neighbouring day; time `elapsed` since midnight is exact. */
  readonly kind: "clock" | "elapsed" | "unix";
  readonly seconds: number;
  /** East of UTC, if the cell says. */
  readonly offsetS: number | null;
}

/** What a column's numbers are. A `serial` counts a spreadsheet's days; it is detected, never chosen. */
export type NumberFormat = TimeFormat | "serial";

const LONGEST_TIME = 60;
const FARTHEST_ELAPSED_S = 40 * DAY_S;
const NUMBER = /^-?\d+(?:[.,]\d+)?(?:e[+-]?\d\d?)?$/i;
const CLOCK =
  /^(?:(\d{1,2})[:.h](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?|(\d{1,2})(\d\d)(\d\d)??|(\d{1,2})(?= ?[ap])) ?(?:([ap])\.? ?(?:m\.?)?)? ?(z|utc|gmt|l|lt|local)? ?(?:([+-])(\d\d):?(\d\d)?)?(?:\[[\w/+-]+\])?$/i;
/** Timetables write an arrival on the next day as `06:05+1`. */
const NEXT_DAY = / ?\(?\+1\)?$/;

export function parseTime(
  text: string,
  format: NumberFormat | null,
  order: DateOrder | null,
): WrittenTime | null {
  if (text.length > LONGEST_TIME) return null;
  if (NUMBER.test(text) && !/^(19|20)\d{10}(\d\d)?$/.test(text)) return parseNumber(text, format);
  const date = leadingDate(text, order);
  if (!date) return parseClock(text, null);
  // A spreadsheet writes midnight as the date alone.
  return parseClock(date.rest.replace(/^(T|,? +(at |- )?|[_/])/i, "") || "0:00", date.day);
}

/** The value of a cell that could be a clock time, minutes or seconds; null for any other. */
export function bareNumber(text: string): number | null {
  // A small number with a long fraction, such as 1.00347, is a spreadsheet's part of a day.
  return /^-?(?:\d{1,2}(?:[.,]\d{1,3})?|\d{3,7}(?:[.,]\d+)?)$/.test(text) && !/^0[.,]\d/.test(text)
    ? decimalOf(text)
    : null;
}

function parseNumber(text: string, format: NumberFormat | null): WrittenTime | null {
  const value = decimalOf(text);
  const time = (kind: WrittenTime["kind"], seconds: number, day: number | null = null): WrittenTime => ({
    day,
    kind,
    seconds,
    offsetS: null,
  });
  if (value >= 1e8) {
    const seconds = value >= 1e11 ? value / 1000 : value;
    return seconds < 7e9 ? time("unix", seconds) : null;
  }
  if (format === "minutes" || format === "seconds") {
    const seconds = format === "minutes" ? 60 * value : value;
    return Math.abs(seconds) <= FARTHEST_ELAPSED_S ? time("elapsed", seconds) : null;
  }
  if (value < 0) return null;
  if (format !== "serial") {
    if (/^\d{1,2}\.[0-5]\d$/.test(text) && value >= 1) return parseClock(text, null);
    if (Number.isInteger(value)) return parseClock(text.replace(/[.,]0+$/, "").padStart(4, "0"), null);
  }
  if (value > 0 && value < 1) return time("clock", Math.round(value * DAY_S));
  const serialS = serialSeconds(value);
  return serialS === null ? null : time("clock", serialS % DAY_S, Math.floor(serialS / DAY_S));
}

function parseClock(text: string, day: number | null): WrittenTime | null {
  const match = CLOCK.exec(text.replace(NEXT_DAY, ""));
  if (!match) return null;
  const [half, zone, sign, offsetHours, offsetMinutes = "0"] = match.slice(8);
  let hours = Number(match[1] ?? match[4] ?? match[7]);
  const minutes = Number(match[2] ?? match[5] ?? 0);
  const seconds = decimalOf(match[3] ?? match[6] ?? "0");
  if (half) {
    if (hours > 12) return null;
    hours = (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  }
  if (minutes > 59 || seconds >= 60 || hours > 24 || Number(offsetHours) > 14) return null;
  const writtenOffsetS = (sign === "-" ? -60 : 60) * (60 * Number(offsetHours) + Number(offsetMinutes)) + 0;
  return {
    day,
    kind: "clock",
    seconds: 3600 * hours + 60 * minutes + seconds + (NEXT_DAY.test(text) ? DAY_S : 0),
    offsetS: sign ? writtenOffsetS : /^[zug]/i.test(zone ?? "") ? 0 : null,
  };
}
