export { isRecord, parseJson, recordsOf, type JsonRecord } from "./json.ts";
export { openFile, type OpenedFile } from "./open-file.ts";
export { numberedLines } from "./lines.ts";
