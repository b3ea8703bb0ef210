import type { Airport } from "@offblock/engine/airport";
import { summarizeRun, type RunResult, type Track } from "@offblock/engine/result";
import { csvCell, writeCsv } from "../csv/index.ts";
import { roundTrack } from "../tracks/round-track.ts";
import { writeFlightsCsv } from "./flights-csv.ts";

/** File name to contents. */
export type RunFolder = Record<"runways.csv" | "flights.csv" | "tracks.csv" | "summary.json", string>;

/** The files of a run folder. The same run gives the same bytes, also after its tracks were packed. */
export function writeRunFolder(airport: Airport, result: RunResult): RunFolder {
  return {
    "runways.csv": runwaysCsv(airport),
    "flights.csv": writeFlightsCsv(result.flights),
    "tracks.csv": `id,t_s,x_m,y_m,phase\n${result.tracks.map(trackRows).join("")}`,
    "summary.json": `${JSON.stringify(summarizeRun(result), null, 2)}\n`,
  };
}

function runwaysCsv({ runways }: Airport): string {
  const rows = runways.flatMap(({ ends }) =>
    ends.map(({ name, point }, i) => [name, point.x, point.y, ends[1 - i].point.x, ends[1 - i].point.y]),
  );
  return writeCsv([["runway", "x1", "y1", "x2", "y2"], ...rows]);
}

function trackRows(track: Track): string {
  const { flightId, timeS, xM, yM, phase } = roundTrack(track);
  const id = csvCell(flightId);
  const rows = timeS.map((time, i) => `${id},${time},${decimal(xM[i])},${decimal(yM[i])},${phase[i]}\n`);
  return rows.join("");
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, i) => String(i / 100).slice(1));

/** Equals `String(metres)` for whole centimetres, and is several times quicker. */
function decimal(metres: number): string {
  const centimetres = Math.round(Math.abs(metres) * 100);
  return (metres < 0 ? "-" : "") + Math.trunc(centimetres / 100) + HUNDREDTHS[centimetres % 100];
}
