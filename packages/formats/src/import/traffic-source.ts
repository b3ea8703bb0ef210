import { asSpreadsheetText } from "../csv/index.ts";
import { enacFlightTable } from "../enac/index.ts";
import { isRecord } from "../file/index.ts";
import { ImportError, quote, type Notes } from "../report/index.ts";
import { findTable, type Sheet, type Table } from "../table/index.ts";
import { readJsonTable } from "../table/read-json-table.ts";
import { isHeading, type TrafficSource } from "../traffic/index.ts";
import type { Recognised } from "./recognise.ts";

/** Reads any traffic format as a table. Each format's library is loaded only for its own files. */
export async function trafficSourceOf(file: Recognised, notes?: Notes): Promise<TrafficSource> {
  switch (file.form) {
    case "enac-flights":
      return { format: "enac", table: enacFlightTable(file.text) };
    case "gm":
      return (await import("../gm/index.ts")).readGmTraffic(file.text);
    case "offblock-traffic":
      return { format: "offblock", table: await ownTable(file.json) };
    case "scenario-file":
      return { format: "offblock", table: await ownTable(isRecord(file.json) ? file.json.traffic : null) };
    case "json-table":
      return { format: "json", table: readJsonTable(file.json, isHeading) };
    case "xlsx":
      return {
        format: "xlsx",
        table: bestTable((await import("../table/read-workbook.ts")).readWorkbook(file.parts), notes),
      };
    case "delimited":
      return {
        format: "csv",
        table: bestTable([(await import("../table/read-delimited.ts")).readDelimited(file.text)]),
      };
    default:
      throw new ImportError("WRONG_KIND", "This file is an airport's layout, not traffic.");
  }
}

async function ownTable(json: unknown): Promise<Table> {
  const { checkTrafficDay } = await import("../document/index.ts");
  const table = readJsonTable(checkTrafficDay(json), isHeading);
  // Cells are read as a spreadsheet's, which would cost a name its leading apostrophe.
  const guarded = (cell: string): string => (cell.startsWith("'") ? asSpreadsheetText(cell) : cell);
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(guarded) })) };
}

/** Of several sheets, the one whose header says most about flights. */
function bestTable(sheets: readonly Sheet[], notes?: Notes): Table {
  const tables = sheets.map(({ rows }) => findTable(rows, isHeading));
  const scores = tables.map(({ columns, rows }) =>
    rows.length === 0 ? 0 : 1 + columns.filter(isHeading).length,
  );
  const best = scores.indexOf(Math.max(...scores));
  if (tables[best].columns.length < 2)
    throw new ImportError(
      "UNKNOWN_FORMAT",
      "The file is in no format that Offblock reads. An airport is OpenStreetMap data, GeoJSON, apt.dat, " +
        "ENAC or GM; traffic is a table in CSV, TSV, xlsx or JSON, or ENAC flights.",
      { line: sheets[best].rows[0]?.line },
    );
  for (const [i, { name }] of sheets.entries())
    if (i !== best && scores[i] > 0)
      notes?.add(
        "warning",
        `Sheet ${quote(name ?? "")} is not read; the flights come from ${quote(sheets[best].name ?? "")}.`,
      );
  return tables[best];
}
