import { isRecord, type JsonRecord } from "../file/index.ts";
import { ImportError, LIMITS, tooLarge } from "../report/index.ts";
import { SheetBuilder, type Row } from "./sheet.ts";
import { findTable, type Table } from "./table.ts";

interface List {
  readonly name: string;
  readonly items: readonly unknown[];
}

/** What an Offblock traffic day says once, for all its flights. */
const SHARED_KEYS = ["date", "timeZone", "timezone", "time_zone", "synthetic"];

/**
 * Reads the longest list of records in a document, or its lists of departures and arrivals. Nested
 * values become columns such as `departure.gate`.
 */
export function readJsonTable(document: unknown, isHeading: (cell: string) => boolean): Table {
  const lists = listsIn(document, "", 3).sort((a, b) => b.items.length - a.items.length);
  if (lists.length === 0 || lists[0].items.every((item) => isRecord(item) && Object.keys(item).length === 0))
    throw new ImportError("UNKNOWN_FORMAT", "The JSON holds no list of flights.");
  const builder = new SheetBuilder();
  if (Array.isArray(lists[0].items[0])) {
    for (const [i, item] of lists[0].items.entries())
      builder.add({ line: i + 1, cells: Array.isArray(item) ? item.map(textOf) : [textOf(item)] });
    return findTable(builder.rows, isHeading);
  }

  const directed = lists.filter(({ name }) => /^(departures|arrivals)$/i.test(name));
  const shared = isRecord(document)
    ? Object.entries(document).filter(([key]) => SHARED_KEYS.includes(key))
    : [];
  const columns = new Map<string, number>();
  let line = 0;
  for (const { name, items } of directed.length > 0 ? directed : [lists[0]]) {
    const common = { ...Object.fromEntries(shared), ...(directed.length > 0 && { movement: name }) };
    for (const item of items)
      builder.add(
        isRecord(item)
          ? rowOf({ ...common, ...item }, columns, ++line)
          : { line: ++line, cells: [], fault: "The item is not an object." },
      );
  }
  return { columns: [...columns.keys()], rows: builder.rows, asides: [] };
}

function listsIn(value: unknown, name: string, depth: number): List[] {
  if (Array.isArray(value))
    return value.some((item) => typeof item === "object" && item !== null) ? [{ name, items: value }] : [];
  if (!isRecord(value) || depth === 0) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, key, depth - 1));
}

function rowOf(item: JsonRecord, columns: Map<string, number>, line: number): Row {
  const cells: string[] = [];
  const flatten = (record: JsonRecord, prefix: string): void => {
    for (const [key, value] of Object.entries(record)) {
      const name = (prefix + key).trim() || "(no name)";
      if (isRecord(value)) {
        flatten(value, `${name}.`);
        continue;
      }
      const column = columns.get(name) ?? columns.size;
      if (column >= LIMITS.columns)
        throw tooLarge("The flights have", LIMITS.columns, "different keys", line);
      columns.set(name, column);
      while (cells.length < column) cells.push("");
      cells[column] = textOf(value);
    }
  };
  flatten(item, "");
  return { line, cells };
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(" ");
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : "";
}
