import { ImportError, quote, type Notes } from "../report/index.ts";
import { findTable, type Sheet, type Table } from "../table/index.ts";
import { isHeading } from "../traffic/index.ts";

const DIRECTED = /^(arrivals?|departures?|arr|dep)$/i;

/** The flights of a file: its sheets of arrivals and departures, or else the sheet whose header says most. */
export function tableOfSheets(sheets: readonly Sheet[], notes?: Notes): Table {
  const found = sheets.map(({ name, rows }) => {
    const table = findTable(rows, isHeading);
    const score = table.rows.length === 0 ? 0 : 1 + table.columns.filter(isHeading).length;
    return { name: name ?? "", table, score, firstLine: rows.at(0)?.line };
  });
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.table.columns.length < 2)
    throw new ImportError(
      "UNKNOWN_FORMAT",
      "The file is in no format that Offblock reads. An airport is OpenStreetMap data, GeoJSON, apt.dat, " +
        "ENAC or GM; traffic is a table in CSV, TSV, xlsx or JSON, or ENAC flights.",
      { line: best.firstLine },
    );
  const directed = found.filter(({ name, score }) => score > 0 && DIRECTED.test(name.trim())).slice(0, 2);
  const read = directed.length > 0 ? directed : [best];
  const names = read.map(({ name }) => quote(name)).join(" and ");
  for (const { name } of found.filter((sheet) => sheet.score > 0 && !read.includes(sheet)))
    notes?.add("warning", `Sheet ${quote(name)} is not read; the flights come from ${names}.`);
  return directed.length > 0 ? joined(directed) : best.table;
}

/** One table with every sheet's columns, after one that holds the sheet's name. A row keeps its own number. */
function joined(sheets: readonly { readonly name: string; readonly table: Table }[]): Table {
  const columns = [...new Set(sheets.flatMap(({ table }) => table.columns))];
  const rows = sheets.flatMap(({ name, table }) => {
    const places = columns.map((column) => table.columns.indexOf(column));
    return table.rows.map((row) => ({ ...row, cells: [name, ...places.map((i) => row.cells[i] ?? "")] }));
  });
  const sheetColumn = columns.includes("Sheet") ? "Sheet (name)" : "Sheet";
  return { columns: [sheetColumn, ...columns], rows, asides: sheets.flatMap(({ table }) => table.asides) };
}
