import { numberedLines } from "../file/index.ts";
import { isOnGlobe, type Position } from "../geography/index.ts";
import { chooseAirport, ImportError, malformed, quote, type AirportChoice } from "../report/index.ts";

export interface AptRow {
  readonly line: number;
  /** The first is the row's code. */
  readonly words: readonly string[];
}

export interface AptAirport extends AirportChoice {
  readonly rows: AptRow[];
}

const HEADERS = ["1", "16", "17"];
/** Runways, pavement outlines, flows, the taxi network, stands and facts. Signs, lights and paint are passed over. */
const ROWS_READ = /^(15|100|11[0-6]|120|130|1000|1100|1110|120[12]|130[0-2])\s/;
const MOST_WORDS = 40;

/** The rows of the airport that the user chose. A header of any kind ends the airport before it. */
export function airportRows(text: string, wanted: string | undefined): AptAirport {
  const found: (AptAirport & {
    firstLine: number;
    hasNetwork: boolean;
    isLand: boolean;
    aliases: string[];
  })[] = [];
  const begin = (words: readonly string[], firstLine: number): number =>
    found.push({
      code: words[4]?.slice(0, 100) ?? "",
      name: words.slice(5).join(" ").slice(0, 200),
      aliases: [],
      rows: [],
      firstLine,
      hasNetwork: false,
      isLand: words[0] === "1",
    });
  // A first pass keeps no rows, since the file may hold the whole world.
  for (const [content, line] of numberedLines(text)) {
    const code = content.slice(0, 5).split(/\s/, 1)[0];
    if (HEADERS.includes(code)) begin(content.split(/\s+/, MOST_WORDS), line);
    else if (found.length === 0 && /^(100|120[12]|1300)$/.test(code)) begin(["1"], line);
    const airport = found.at(-1);
    if (airport && code === "1202" && !/way\s+runway/.test(content)) airport.hasNetwork = true;
    if (airport && code === "1302")
      airport.aliases.push(...(/^1302\s+(?:icao|iata|faa)_code\s+(\S+)/.exec(content)?.slice(1) ?? []));
  }
  const land = found.filter(({ isLand }) => isLand);
  const other = found.find(
    ({ isLand, code }) => !isLand && (land.length === 0 || code.toUpperCase() === wanted?.toUpperCase()),
  );
  if (other || land.length === 0)
    throw new ImportError(
      "INCOMPLETE",
      `${quote(other?.code ?? "")} is a heliport or a seaplane base: it has no runway and no taxi network.`,
    );
  const choices = land
    .map((airport) => ({
      ...airport,
      airport,
      name: airport.hasNetwork ? airport.name : `${airport.name} (no taxi network)`,
    }))
    .sort((a, b) => Number(b.hasNetwork) - Number(a.hasNetwork));
  const { airport } = chooseAirport(choices, wanted);

  const endLine = found[found.indexOf(airport) + 1]?.firstLine ?? Infinity;
  for (const [content, line] of numberedLines(text)) {
    if (line >= endLine || (line > airport.firstLine && content === "99")) break;
    if (line >= airport.firstLine && ROWS_READ.test(content))
      airport.rows.push({ line, words: content.split(/\s+/, MOST_WORDS) });
  }
  return airport;
}

/** The latitude at a word and the longitude at the next. */
export function positionAt({ line, words }: AptRow, at: number): Position {
  if (words.length < at + 2) throw malformed(line, `The row with code ${words[0]} is cut short.`);
  const position = { latitude: Number(words[at]), longitude: Number(words[at + 1]) };
  if (!isOnGlobe(position))
    throw malformed(line, `${quote(`${words[at]} ${words[at + 1]}`)} is not a latitude and a longitude.`);
  return position;
}

/** The text from a word to the end of the row. */
export function textFrom({ words }: AptRow, at: number): string | null {
  return words.slice(at).join(" ").slice(0, 200) || null;
}
