import { count, ImportError, LIMITS, tooLarge, type Question } from "../../report/index.ts";
import type { TrafficOptions } from "../options.ts";
import { DAY_S, isoDay, leadingDate } from "../time/written-date.ts";
import type { FlightTimes } from "./instants.ts";

export interface DayCount {
  readonly day: string;
  readonly flights: number;
}

export interface DayChoice {
  readonly days: readonly DayCount[];
  /** Days since 1970. Times count from the midnight of `first`. */
  readonly span: { readonly first: number; readonly last: number } | Question;
  readonly keeps: (times: FlightTimes) => boolean;
}

/** An operating day runs on into the night: flights this near to it do not make the file one of several days. */
const SPILL_S = 4 * 3600;

export function optionDay(text: string | undefined): number | null {
  if (text === undefined) return null;
  const date = leadingDate(text, null);
  if (!date) throw new ImportError("INVALID_OPTION", `The day ${text} is not between 1900 and 2199.`);
  return date.day;
}

/** Chooses the day or the run of days to keep, from flights of which there is at least one. */
export function chooseDays(flights: readonly FlightTimes[], options: TrafficOptions): DayChoice {
  const counts = new Map<number, number>();
  for (const { day } of flights) counts.set(day, (counts.get(day) ?? 0) + 1);
  const sorted = [...counts].sort((a, b) => a[0] - b[0]);
  const days = sorted.map(([day, flights]) => ({ day: isoDay(day), flights }));
  const ask = (message: string): DayChoice => ({
    days,
    keeps: () => false,
    span: {
      option: "day",
      message,
      choices: days.map(({ day, flights }) => ({
        value: day,
        label: `${day} (${count(flights, "flight")})`,
      })),
    },
  });
  const range =
    days.length === 1
      ? days[0].day
      : `${count(days.length, "day")}, from ${days[0].day} to ${days[days.length - 1].day}`;

  const first = optionDay(options.day);
  if (first === null) {
    if (options.lastDay !== undefined)
      throw new ImportError("INVALID_OPTION", "A last day needs a first day to go with it.");
    const [main] = sorted.reduce((best, each) => (each[1] > best[1] ? each : best));
    const isNear = ({ day, readyS }: FlightTimes): boolean =>
      day === main || Math.abs((day - main) * DAY_S + readyS - DAY_S / 2) < DAY_S / 2 + SPILL_S;
    if (!flights.every(isNear)) return ask(`The file holds ${range}. Which day should be read?`);
    return {
      days: [{ day: isoDay(main), flights: flights.length }],
      span: { first: main, last: main },
      keeps: () => true,
    };
  }
  const last = optionDay(options.lastDay) ?? first;
  if (last < first) throw new ImportError("INVALID_OPTION", "The last day is before the first.");
  if (last - first >= LIMITS.days) throw tooLarge("The run of days has", LIMITS.days, "days");
  const keeps = ({ day }: FlightTimes): boolean => day >= first && day <= last;
  if (!flights.some(keeps)) return ask(`The file has no flight on ${isoDay(first)}. It holds ${range}.`);
  return { days, span: { first, last }, keeps };
}
