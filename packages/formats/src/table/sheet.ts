import { LIMITS, tooLarge } from "../report/index.ts";

export interface Row {
  /** The line of a text file, the row of a sheet or the place in a JSON list, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the row cannot be read. */
  readonly fault?: string;
  /** Why the row is no flight. */
  readonly skip?: string;
}

/** The rows that are not empty, as they stand in the file: titles, header, data and footers. */
export interface Sheet {
  readonly name: string | null;
  readonly rows: readonly Row[];
}

/** Collects rows within the limits. */
export class SheetBuilder {
  readonly rows: Row[] = [];
  private cells = 0;

  add(row: Row): void {
    const { line, cells } = row;
    if (line > LIMITS.lines) throw tooLarge("The file has", LIMITS.lines, "lines");
    if (cells.length > LIMITS.columns) throw tooLarge("The row has", LIMITS.columns, "columns", line);
    if ((this.cells += cells.length) > LIMITS.cells) throw tooLarge("The table has", LIMITS.cells, "cells");
    if (row.fault === undefined && cells.every((cell) => cell.trim() === "")) return;
    // The header does not count.
    if (this.rows.push(row) > LIMITS.rows + 1) throw tooLarge("The table has", LIMITS.rows, "rows");
  }
}
