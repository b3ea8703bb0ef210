import type { Flight } from "../traffic/index.ts";
import type { Gateway } from "./gateway.ts";
import { landingTicks, PUSHBACK_PAUSE_S, ticksOf } from "./motion.ts";
import type { Link } from "./network.ts";

/** What decides a flight's routes. */
export type Trip = Pick<Flight, "movement" | "stand" | "runway" | "wake" | "aircraftType">;

/** A way from stand to runway entry, or from runway exit to stand. */
export interface Route {
  readonly gateway: Gateway;
  /** In the order of travel. */
  readonly links: readonly Link[];
  /** By link id, with the scenario's limits. */
  readonly speedsMps: ArrayLike<number>;
  /** Alone on the airport: off-block to take-off, or landing to in-block. */
  readonly ticks: number;
}

export function routeOver(links: readonly Link[], gateway: Gateway, speedsMps: ArrayLike<number>): Route {
  let taxiS = links[0].isPushback ? PUSHBACK_PAUSE_S : 0;
  for (const link of links) taxiS += link.lengthM / speedsMps[link.id];
  const rollTicks = gateway.movement === "ARR" ? landingTicks(gateway) : 0;
  return { gateway, links, speedsMps, ticks: rollTicks + Math.max(1, ticksOf(taxiS)) };
}

/** Routes differ by their runway access, by their pushback, or by `distinctM` of taxiway each. */
export function areDistinct(a: Route, b: Route, distinctM: number): boolean {
  if (a.gateway !== b.gateway) return true;
  const pushbackEnd = (route: Route): Link | undefined => route.links.findLast((link) => link.isPushback);
  if (pushbackEnd(a) !== pushbackEnd(b)) return true;
  return leavesFor(a, b, distinctM) && leavesFor(b, a, distinctM);
}

/** Whether at least `leastM` of one route is off the other. Routes are short, and mostly start alike. */
function leavesFor(one: Route, other: Route, leastM: number): boolean {
  let apartM = 0;
  for (let i = 0; i < one.links.length && apartM < leastM; i++) {
    const link = one.links[i];
    if (link !== other.links[i] && !other.links.includes(link)) apartM += link.lengthM;
  }
  return apartM >= leastM;
}
