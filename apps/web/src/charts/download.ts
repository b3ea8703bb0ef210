import { type CsvValue, writeCsv } from "@offblock/formats/csv";

export type CsvRow = Readonly<Record<string, CsvValue>>;

export function toCsv(rows: readonly CsvRow[]): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return writeCsv([columns, ...rows.map((row) => columns.map((column) => row[column]))]);
}

export function saveFile(title: string, type: "csv" | "svg", text: string): void {
  const link = document.createElement("a");
  // The byte order mark tells Excel that the file is UTF-8.
  const blob =
    type === "csv"
      ? new Blob(["\uFEFF", text], { type: "text/csv" })
      : new Blob([text], { type: "image/svg+xml" });
  link.href = URL.createObjectURL(blob);
  link.download = `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.${type}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
