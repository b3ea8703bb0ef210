import type { Movement } from "@offblock/engine/traffic";
import { quote } from "../../report/index.ts";
import type { Row } from "../../table/index.ts";
import type { Cells } from "../columns/cells.ts";
import { numberOf } from "../columns/values.ts";
import { TIME_FIELDS, type TimeField } from "../fields.ts";
import type { DateOrder } from "../options.ts";
import { DAY_S, dayNumber, leadingDate, monthNumber, serialSeconds } from "../time/written-date.ts";
import { parseTime, type NumberFormat, type WrittenTime } from "../time/written-time.ts";
import { OWN_TIMES } from "./direction.ts";
import { Rejection } from "./tally.ts";

/** A row's date and times as it writes them. */
export interface RowTimes {
  /** Days since 1970. */
  readonly day: number | null;
  /** Never empty. The first is the time that the date goes with: the scheduled one, if there is one. */
  readonly times: ReadonlyMap<TimeField, WrittenTime>;
  /** The row is dated by its departure from another airport, and arrives here on the next day. */
  readonly overnight: boolean;
}

/** A flight westward may land at an earlier clock time than it left, but by less than this. */
const WESTWARD_GAIN_S = 2 * 3600;

export class RowTimesReader {
  private readonly cells: Cells;
  private readonly dateOrder: DateOrder | null;
  private readonly columns: readonly { field: TimeField; format: NumberFormat | null; isUtc: boolean }[];
  private readonly days = new Map<string, number | null>();

  constructor(cells: Cells, formatOf: (header: string) => NumberFormat | null, dateOrder: DateOrder | null) {
    this.cells = cells;
    this.dateOrder = dateOrder;
    this.columns = TIME_FIELDS.filter((field) => cells.has(field)).map((field) => {
      const header = cells.mapping[field] ?? "";
      const isUtc = /(^|[^a-z])(utc|gmt|zulu)\b|[ _(]z\)?$/i.test(header) || /[a-z]U(TC|tc)$/.test(header);
      return { field, format: formatOf(header), isUtc };
    });
  }

  read(row: Row, movement: Movement): RowTimes | Rejection {
    const day = this.dayOf(row);
    if (day instanceof Rejection) return day;
    const otherEnd = OWN_TIMES[movement === "DEP" ? "ARR" : "DEP"];
    const times = new Map<TimeField, WrittenTime>();
    let left: WrittenTime | null = null;
    for (const { field, format, isUtc } of this.columns) {
      const text = this.cells.get(row, field);
      if (text === null || (field === "slot" && movement === "ARR")) continue;
      const time = parseTime(text, format, this.dateOrder);
      if (otherEnd.includes(field)) left ??= time;
      else if (time)
        times.set(field, isUtc && time.kind === "clock" ? { ...time, offsetS: time.offsetS ?? 0 } : time);
      else
        return new Rejection(
          `${quote(text)} in column ${quote(this.cells.mapping[field] ?? "")} is not a time.`,
        );
    }
    const [first] = times;
    if (!first || first[0] === "slot")
      return new Rejection(`The row has no ${movement === "DEP" ? "departure" : "arrival"} time.`);
    const isLeg = movement === "ARR" && this.cells.has("origin") && !this.cells.has("movement");
    const overnight = isLeg && left?.kind === "clock" && first[1].seconds < left.seconds - WESTWARD_GAIN_S;
    return { day, times, overnight };
  }

  private dayOf(row: Row): number | null | Rejection {
    const { cells } = this;
    const parts = (["year", "month", "dayOfMonth"] as const).map((field) => cells.get(row, field));
    const written = cells.get(row, "date");
    if (written === null && !parts.every((part) => part !== null)) return null;
    const text = written ?? parts.join("-");
    if (!this.days.has(text))
      this.days.set(text, written === null ? dayOfParts(parts) : this.dayOfText(text));
    return this.days.get(text) ?? new Rejection(`${quote(text)} is not a date.`);
  }

  private dayOfText(text: string): number | null {
    const serialS = serialSeconds(numberOf(text) ?? 0);
    return serialS === null ? (leadingDate(text, this.dateOrder)?.day ?? null) : Math.floor(serialS / DAY_S);
  }
}

function dayOfParts([year, month, day]: readonly (string | null)[]): number | null {
  return dayNumber(Number(year), monthNumber(month ?? ""), Number(day));
}
