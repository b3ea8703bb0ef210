import type { RunwayAccess, RunwayUse } from "@offblock/engine/airport";
import type { Point } from "@offblock/engine/geometry";
import type { Link, Network } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { turnDeg } from "../plane.ts";

/** Just within the engine's limit, so that rounding cannot put a line outside it. */
const SHARPEST_LINE_UP_DEG = 99.9;

/** By link id, 1 where an aircraft of that span can get from the link to an entry, or to the link from an exit. */
export function linksServed(
  network: Network,
  movement: Movement,
  points: readonly Point[],
  roll: Point,
  spanM = 0,
): Uint8Array {
  const served = new Uint8Array(network.links.length);
  const onward = movement === "DEP" ? network.predecessors : network.successors;
  const queue = points
    .flatMap((point) => (movement === "DEP" ? network.endingAt(point) : network.startingAt(point)))
    .filter(
      (link) =>
        turnDeg(movement === "DEP" ? link.endHeading : link.startHeading, roll) <= SHARPEST_LINE_UP_DEG,
    )
    .map(({ id }) => id);
  for (let id = queue.pop(); id !== undefined; id = queue.pop()) {
    if (served[id] || spanM > (network.links[id].taxiway.maxSpanM ?? Infinity)) continue;
    served[id] = 1;
    queue.push(...onward[id]);
  }
  return served;
}

/** Which of the runway ends in use can be reached from each link, and which reach it. */
export class Reach {
  readonly ends: number;
  readonly departureEnds: number;
  private readonly served: Record<Movement, Uint8Array[]> = { DEP: [], ARR: [] };

  constructor(
    network: Network,
    uses: readonly RunwayUse[],
    accesses: readonly RunwayAccess[],
    rollOf: (end: string) => Point,
  ) {
    for (const { movement, runway, accesses: names } of new Set(uses)) {
      const points = accesses.filter(({ name }) => names.includes(name)).map(({ point }) => point);
      this.served[movement].push(linksServed(network, movement, points, rollOf(runway)));
    }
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
