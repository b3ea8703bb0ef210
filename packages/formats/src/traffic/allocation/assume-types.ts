import { findAircraftType, type AircraftType } from "@offblock/engine/aircraft";
import type { Airport } from "@offblock/engine/airport";
import { distanceM } from "@offblock/engine/geometry";
import { count, quote, type Notes } from "../../report/index.ts";
import type { ListedFlight } from "../rows/listed-flight.ts";

/** From the commonest airliner down to what any airfield takes. */
const USUAL_TYPES = ["A320", "E170", "AT45", "PC12", "C172"];

/** Chooses a type for flights that have neither a known one nor a wake category. */
export class TypeAssumer {
  private readonly byRegistration = new Map<string | null, ListedFlight>();
  private readonly usual: readonly AircraftType[];
  private readonly standSpansM: ReadonlyMap<string | null, number | null>;
  private readonly unknown = new Map<string, { line: number; flights: number; takenAs: string }>();

  constructor(flights: readonly ListedFlight[], airport: Airport | null) {
    for (const flight of flights)
      if (flight.wake && flight.registration) this.byRegistration.set(flight.registration, flight);
    const longestM = airport
      ? Math.max(...airport.runways.map(({ ends }) => distanceM(ends[0].point, ends[1].point)))
      : Infinity;
    const types = USUAL_TYPES.flatMap((code) => findAircraftType(code) ?? []);
    this.usual = types.filter((type, i) => type.takeoffDistanceM <= longestM || i === types.length - 1);
    this.standSpansM = new Map(airport?.stands.map(({ id, maxSpanM }) => [id, maxSpanM]));
  }

  typeOf(
    flight: ListedFlight,
    stand: string | null,
  ): Pick<AircraftType, "wake"> & { aircraftType: string | null } {
    const known = flight.wake ? flight : this.byRegistration.get(flight.registration);
    const spanM = this.standSpansM.get(stand) ?? Infinity;
    const usual = this.usual.find((type) => type.spanM <= spanM) ?? this.usual[0];
    const chosen = known?.wake
      ? { wake: known.wake, aircraftType: known.aircraftType }
      : { wake: usual.wake, aircraftType: usual.icao };
    if (flight.unknownType !== null) {
      const takenAs = flight.wake
        ? `a typical aircraft of wake category ${flight.wake}`
        : `${chosen.aircraftType ?? "the same aircraft"} (${chosen.wake})`;
      const entry = this.unknown.get(flight.unknownType) ?? { line: flight.line, flights: 0, takenAs };
      entry.flights++;
      this.unknown.set(flight.unknownType, entry);
    }
    return chosen;
  }

  /** Notes each unknown type with what was assumed for it, and returns them. */
  reportUnknown(notes: Notes): string[] {
    for (const [name, { line, flights, takenAs }] of this.unknown)
      notes.add(
        "warning",
        `Type ${quote(name)} is unknown, and is taken as ${takenAs} for ${count(flights, "flight")}.`,
        { line },
      );
    return [...this.unknown.keys()];
  }
}
