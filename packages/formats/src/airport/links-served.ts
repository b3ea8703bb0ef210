import type { Airport, RunwayUse } from "@offblock/engine/airport";
import type { Point } from "@offblock/engine/geometry";
import type { Link, Network } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { Axis } from "../plane/index.ts";

const SHARPEST_LINE_UP = Math.cos((100 * Math.PI) / 180);

/** The engine uses no entry or exit that leaves a shorter run. */
export const SHORTEST_RUN_M = 400;

/** The links that arrive at an entry, or leave an exit, in line with the roll. */
export function linksAt(network: Network, movement: Movement, point: Point, roll: Point): Link[] {
  return (movement === "DEP" ? network.endingAt(point) : network.startingAt(point)).filter((link) => {
    const { x, y } = movement === "DEP" ? link.endHeading : link.startHeading;
    return !link.isPushback && x * roll.x + y * roll.y >= SHARPEST_LINE_UP;
  });
}

/** By link id, 1 where an aircraft of that span can get to one of the entries' links, or from one of the exits'. */
export function linksServed(
  network: Network,
  movement: Movement,
  first: readonly Link[],
  spanM = 0,
): Uint8Array {
  const served = new Uint8Array(network.links.length);
  const onward = movement === "DEP" ? network.predecessors : network.successors;
  const queue = first.map(({ id }) => id);
  for (let id = queue.pop(); id !== undefined; id = queue.pop()) {
    if (served[id] || spanM > (network.links[id].taxiway.maxSpanM ?? Infinity)) continue;
    served[id] = 1;
    for (const next of onward[id]) queue.push(next);
  }
  return served;
}

/** The links that arrive at a runway end's entries, or leave its exits: those that the use lists, or else all. */
export function linksOfUse(
  { runways, accesses }: Pick<Airport, "runways" | "accesses">,
  network: Network,
  use: RunwayUse,
): Link[] {
  const runway = runways.find(({ ends }) => ends.some(({ name }) => name === use.runway));
  if (!runway) return [];
  const axis = Axis.of(runway, runway.ends[0].name === use.runway ? 0 : 1);
  const runM = (point: Point): number =>
    use.movement === "DEP" ? axis.lengthM - axis.alongM(point) : axis.alongM(point);
  return accesses
    .filter(({ name }) => use.accesses.length === 0 || use.accesses.includes(name))
    .filter((access) => access.runway === runway.name && runM(access.point) >= SHORTEST_RUN_M)
    .flatMap(({ point }) => linksAt(network, use.movement, point, axis.heading));
}
