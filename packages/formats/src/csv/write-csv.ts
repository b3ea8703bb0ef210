export type CsvValue = string | number | boolean | null | undefined;

/** What a spreadsheet would run as a formula, behind any apostrophes that already guard it. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would run. `fromSpreadsheetText` undoes it exactly. */
export function asSpreadsheetText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function fromSpreadsheetText(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function csvCell(value: CsvValue): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = asSpreadsheetText(value);
  // Semicolons and tabs are quoted too, since some spreadsheets split on them.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 with line feeds. Numbers stay numbers, and text stays text in a spreadsheet. */
export function writeCsv(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}
