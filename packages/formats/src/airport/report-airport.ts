import type { Airport } from "@offblock/engine/airport";
import { Network } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { Notes, quote, type AirportFormat, type AirportReport } from "../report/index.ts";
import { linksOfUse, linksServed } from "./links-served.ts";

/** Counts an airport's parts, and finds the stands that no runway in use serves both ways. */
export function reportAirport(
  airport: Airport,
  format: AirportFormat = "offblock",
  notes = new Notes(),
): AirportReport {
  const network = Network.of(airport);
  const uses = airport.configurations.flatMap((configuration) => configuration.uses);
  const servedFor = (movement: Movement): Uint8Array =>
    linksServed(
      network,
      movement,
      uses.flatMap((use) => (use.movement === movement ? linksOfUse(airport, network, use) : [])),
    );
  const [toRunway, fromRunway] = [servedFor("DEP"), servedFor("ARR")];

  const unreachableStands: string[] = [];
  for (const { id, point } of airport.stands) {
    const canLeave = network.leavingStand(point).some((link) => toRunway[link.id]);
    const canArrive = network.endingAt(point).some((link) => fromRunway[link.id]);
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
