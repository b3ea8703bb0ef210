import { ImportError } from "../report/index.ts";

/** What Windows-1252 has at 0x80 to 0x9f. Some releases of Node decode it as Latin-1, which has controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export interface DecodedText {
  /** Composed (NFC), with line feeds alone as line ends. */
  readonly text: string;
  /** The bytes were not Unicode, so Windows-1252 was taken for their encoding. */
  readonly legacyEncoding: boolean;
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const unicode = decodeUnicode(bytes);
  const decoded =
    unicode ??
    new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  // Old Windows tools end a file with Ctrl-Z, and a preallocated file ends with zeros.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded[end - 1])) end--;
  if (decoded.slice(0, Math.min(end, 4096)).includes("\0"))
    throw new ImportError("UNKNOWN_FORMAT", "The file is not text, a workbook or a gzip or zip archive.");
  const text = decoded
    .slice(0, end)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r?\n?/g, (ending) => (ending === "\r\r" ? "\n\n" : "\n"));
  return { text: text.normalize("NFC"), legacyEncoding: unicode === null };
}

function decodeUnicode(bytes: Uint8Array): string | null {
  const wide = wideEncodingOf(bytes);
  if (wide === "utf-32")
    throw new ImportError("UNKNOWN_FORMAT", "The file is in UTF-32. Save it as UTF-8 and try again.");
  if (wide) return new TextDecoder(wide).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !marked }).decode(bytes);
  } catch {
    return null;
  }
}

/** By the byte-order mark, or else by the zeros that UTF-16 has beside every Latin letter. */
function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | "utf-32" | null {
  const start = [...bytes.subarray(0, 4)].join();
  if (start === "255,254,0,0" || start === "0,0,254,255") return "utf-32";
  if (start.startsWith("255,254")) return "utf-16le";
  if (start.startsWith("254,255")) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (odd > head.length / 3 && even === 0) return "utf-16le";
  return even > head.length / 3 && odd === 0 ? "utf-16be" : null;
}
