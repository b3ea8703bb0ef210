import type { Airport } from "@offblock/engine/airport";
import { RouteFinder } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { Notes, quote, type AirportFormat, type AirportReport } from "../report/index.ts";

/** Counts an airport's parts, and asks the engine's own router which stands an aircraft can reach and leave. */
export function reportAirport(
  airport: Airport,
  format: AirportFormat = "offblock",
  notes = new Notes(),
): AirportReport {
  const finder = new RouteFinder(airport);
  const uses = airport.configurations.flatMap((configuration) => configuration.uses);
  const endsFor = (movement: Movement): string[] => [
    ...new Set(uses.filter((use) => use.movement === movement).map(({ runway }) => runway)),
  ];
  const ends = { DEP: endsFor("DEP"), ARR: endsFor("ARR") };
  const hasRoute = (stand: string, movement: Movement): boolean =>
    ends[movement].some(
      (runway) => finder.unimpededS({ movement, stand, runway, wake: "L", aircraftType: "C172" }) !== null,
    );

  const unreachableStands: string[] = [];
  for (const { id, point } of airport.stands) {
    const [canLeave, canArrive] = [hasRoute(id, "DEP"), hasRoute(id, "ARR")];
    if (canLeave && canArrive) continue;
    const lacking = canLeave ? "from a runway" : canArrive ? "to a runway" : "to or from a runway";
    notes.add("unreachable", `Stand ${quote(id)} has no route ${lacking}.`, { point });
    unreachableStands.push(id);
  }
  return {
    formatVersion: 1,
    kind: "airport",
    format,
    name: airport.name,
    icao: airport.icao,
    stands: airport.stands.length,
    usableStands: airport.stands.length - unreachableStands.length,
    runways: airport.runways.length,
    taxiways: airport.taxiways.length,
    accesses: airport.accesses.length,
    configurations: airport.configurations.map(({ name }) => name),
    unreachableStands,
    ...notes.toReport(),
  };
}
