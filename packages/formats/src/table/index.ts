export { SheetBuilder, type Row, type Sheet } from "./sheet.ts";
export { findTable, type Table } from "./table.ts";
