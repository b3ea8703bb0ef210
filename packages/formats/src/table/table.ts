import { UniqueNames } from "../names/index.ts";
import type { Row } from "./sheet.ts";

export interface Table {
  /** Distinct, and never empty. */
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Titles, footers, comments and repeated headers: what stands in the file and is not data. */
  readonly asides: readonly Row[];
}

const HEADER_WITHIN_ROWS = 50;
const FOOTER =
  /^(grand )?(total|sum|source|note|generated|exported|printed|page|end of|copyright|©|\(?\d+ rows)/i;

/** Tells the header and the data from what surrounds them. `isHeading` knows the headers to look for. */
export function findTable(rows: readonly Row[], isHeading: (cell: string) => boolean): Table {
  const top = rows.slice(0, HEADER_WITHIN_ROWS);
  const known = top.map(({ cells }) => cells.filter(isHeading).length);
  const widest = Math.max(0, ...top.map(filled));
  const best = Math.max(...known);
  const start = best >= 2 ? known.indexOf(best) : top.findIndex((row) => filled(row) > 0.7 * widest);
  if (start < 0) return { columns: [], rows: [], asides: rows };

  const hasHeader =
    best >= 2 || !rows[start].cells.some((cell) => /^\d[\d:./ -]*$|\d:\d\d/.test(cell.trim()));
  const header = hasHeader ? rows[start].cells.map((cell) => cell.trim()) : rows[start].cells.map(() => "");
  const names = new UniqueNames();
  const columns = header.map((name, i) => names.take(name.replace(/\s+/g, " ") || `Column ${i + 1}`));
  let end = rows.length;
  while (end > start + 1 && isFooter(rows[end - 1], columns.length)) end--;

  const data: Row[] = [];
  const asides = [...rows.slice(0, start), ...rows.slice(end)];
  for (const row of rows.slice(hasHeader ? start + 1 : start, end)) {
    const isComment = row.cells[0]?.startsWith("#") && filled(row) <= 2;
    const repeatsHeader = hasHeader && header.every((name, i) => name === row.cells[i]?.trim());
    (isComment || repeatsHeader ? asides : data).push(row);
  }
  return { columns, rows: data, asides };
}

function filled({ cells }: Row): number {
  return cells.filter((cell) => cell.trim() !== "").length;
}

/** A line of prose or a total. A row that is merely cut short is not one, and is rejected later. */
function isFooter(row: Row, columns: number): boolean {
  const first = row.cells.find((cell) => cell.trim() !== "")?.trim() ?? "";
  if (FOOTER.test(first))
    return filled(row) <= Math.max(2, columns / 2) || /^(grand )?totals?:?$/i.test(first);
  return filled(row) === 1 && columns > 1 && /\p{L}{2} \p{L}|^[-=*_`]{3}/u.test(first);
}
