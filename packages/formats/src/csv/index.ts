export { asSpreadsheetText, csvCell, fromSpreadsheetText, writeCsv, type CsvValue } from "./write-csv.ts";
