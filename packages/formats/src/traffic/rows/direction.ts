import type { Movement } from "@offblock/engine/traffic";
import { count, quote, type Notes, type Question } from "../../report/index.ts";
import type { Row } from "../../table/index.ts";
import type { Cells } from "../columns/cells.ts";
import { movementInStatus, movementOf } from "../columns/values.ts";
import type { TimeField, TrafficField } from "../fields.ts";
import { Rejection } from "./tally.ts";

const MOST_CHOICES = 500;

/** The times that only one kind of flight has here; a flight's other end is another airport's. */
export const OWN_TIMES: Record<Movement, readonly TimeField[]> = {
  DEP: [
    "scheduledOffBlock",
    "estimatedOffBlock",
    "targetOffBlock",
    "actualOffBlock",
    "estimatedTakeoff",
    "actualTakeoff",
  ],
  ARR: ["scheduledInBlock", "estimatedLanding", "estimatedInBlock", "actualLanding", "actualInBlock"],
};

/** `JFK` is `KJFK`, `YUL` is `CYUL` and `HNL` is `PHNL`. Elsewhere an IATA code does not follow from the ICAO one. */
function isSameAirport(one: string, other: string): boolean {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  return short === long || (long.length === 4 && /^[KCP]/.test(long) && long.slice(1) === short);
}

/** Reads `JFK`, `jfk` and `New York (JFK)` alike. */
function codeIn(cells: Cells, row: Row, field: TrafficField): string | null {
  const text = cells.get(row, field)?.toUpperCase() ?? null;
  return text && (/\(([A-Z]{3,4})\)$/.exec(text)?.[1] ?? text);
}

/** The code of the airport that the file is about: null if the file needs none, or a question. */
export function settleAirportCode(
  cells: Cells,
  { chosen, icao }: { readonly chosen: string | undefined; readonly icao: string | null },
  notes: Notes,
): string | Question | null {
  const rowsByCode = new Map<string, number>();
  let placed = 0;
  for (const row of cells.table.rows) {
    const ends = [codeIn(cells, row, "origin"), codeIn(cells, row, "destination")];
    const own = codeIn(cells, row, "airport");
    const codes = own ? [own] : ends.every((code) => code !== null) ? ends : [];
    for (const code of new Set(codes)) rowsByCode.set(code, (rowsByCode.get(code) ?? 0) + 1);
    if (codes.length > 0) placed++;
  }
  if (placed === 0) return null;
  const ranked = [...rowsByCode].sort((a, b) => b[1] - a[1]);
  const find = (code: string): string | undefined => ranked.find(([each]) => isSameAirport(each, code))?.[0];
  const everywhere = ranked.filter(([, rows]) => rows >= 0.98 * placed).map(([code]) => code);
  if (chosen === undefined && everywhere.length === 1) {
    const [code] = everywhere;
    if (icao && !isSameAirport(code, icao) && (code.length === 4 || icao.startsWith("K")))
      notes.add("warning", `The flights are those of ${quote(code)}, but the airport is ${icao}.`);
    return code;
  }
  const found = find((chosen ?? icao ?? "").toUpperCase());
  if (found) return found;
  // Beside a direction, a column named "airport" is the other end of each flight.
  if (chosen === undefined && cells.has("movement") && placed < 3 * ranked.length && cells.has("airport"))
    return null;
  const missing = chosen === undefined ? "" : `No flight uses ${quote(chosen)}. `;
  return {
    option: "airportCode",
    message: `${missing}The file has flights of ${count(ranked.length, "airport")}. Which one is this?`,
    choices: ranked
      .slice(0, MOST_CHOICES)
      .map(([value, rows]) => ({ value, label: `${value} (${count(rows, "row")})` })),
  };
}

/** `elsewhere` is a flight of another airport; null is a row that does not say. */
export function directionOf(
  cells: Cells,
  row: Row,
  airportCode: string | null,
): Movement | "elsewhere" | Rejection | null {
  const [own, origin, destination] = (["airport", "origin", "destination"] as const).map((field) =>
    codeIn(cells, row, field),
  );
  if (
    airportCode &&
    (own ? own !== airportCode : origin && destination && ![origin, destination].includes(airportCode))
  )
    return "elsewhere";
  const written = cells.get(row, "movement");
  if (written !== null)
    return movementOf(written) ?? new Rejection(`${quote(written)} is neither a departure nor an arrival.`);
  if (airportCode && origin !== destination) {
    if (origin === airportCode) return "DEP";
    if (destination === airportCode) return "ARR";
  }
  // A list of one airport's flights names only the other end.
  if ((origin === null) !== (destination === null) && !airportCode) return origin === null ? "DEP" : "ARR";
  const status = movementInStatus(cells.get(row, "status") ?? "");
  if (status) return status;
  const [departs, arrives] = [OWN_TIMES.DEP, OWN_TIMES.ARR].map((fields) =>
    fields.some((field) => cells.get(row, field) !== null),
  );
  return departs === arrives ? null : departs ? "DEP" : "ARR";
}

export const MOVEMENT_QUESTION: Question = {
  option: "movement",
  message: "No column tells departures from arrivals. Map one, or say which all the rows are.",
  choices: [
    { value: "DEP", label: "All are departures" },
    { value: "ARR", label: "All are arrivals" },
  ],
};
