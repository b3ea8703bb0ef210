import type { Airport } from "@offblock/engine/airport";
import type { Link, Network } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { linksOfUse, linksServed } from "../../airport/index.ts";

/** Which of the runway ends in use can be reached from each link, and which reach it. */
export class Reach {
  readonly ends: number;
  readonly departureEnds: number;
  private readonly served: Record<Movement, Uint8Array[]> = { DEP: [], ARR: [] };

  constructor(network: Network, airport: Pick<Airport, "runways" | "accesses" | "configurations">) {
    // Configurations that use an end in the same way share the object.
    for (const use of new Set(airport.configurations.flatMap(({ uses }) => uses)))
      this.served[use.movement].push(linksServed(network, use.movement, linksOfUse(airport, network, use)));
    this.departureEnds = this.served.DEP.length;
    this.ends = this.departureEnds + this.served.ARR.length;
  }

  /** How many runway ends can be reached from one or another of the links. */
  departures(links: readonly Link[]): number {
    return this.served.DEP.filter((served) => links.some(({ id }) => served[id])).length;
  }

  arrivals(links: readonly Link[]): number {
    return this.served.ARR.filter((served) => links.some(({ id }) => served[id])).length;
  }
}
