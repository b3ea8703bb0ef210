import type { Link } from "@offblock/engine/routes";
import { turnDeg } from "../plane.ts";
import { networkOf, type Line } from "./line.ts";

const ABOUT_TURN_DEG = 145;
const WITHIN_M = 60;
const MOST_LINES = 5;
/** No aircraft turns about in less. */
const ABOUT_TURN_S = 14;

/** Tight turns that follow each other can add up to a turn about. Those are taken at a crawl. */
export function slowHairpins(lines: readonly Line[]): Line[] {
  const { links, successors } = networkOf(lines);
  const limitsMps = new Map<number, number>();
  const follow = (path: readonly Link[], lengthM: number): void => {
    const [first, last] = [path[0], path[path.length - 1]];
    if (turnDeg(first.startHeading, last.endHeading) < ABOUT_TURN_DEG) {
      for (const next of path.length < MOST_LINES ? successors[last.id].map((id) => links[id]) : [])
        if (lengthM + next.lengthM <= WITHIN_M) follow([...path, next], lengthM + next.lengthM);
      return;
    }
    const speedMps = Math.max(0.5, Math.floor((2 * lengthM) / ABOUT_TURN_S) / 2);
    for (const line of path.map(({ taxiway }) => Number(taxiway.id)))
      limitsMps.set(line, Math.min(speedMps, limitsMps.get(line) ?? Infinity));
  };
  for (const link of links) if (link.lengthM <= WITHIN_M) follow([link], link.lengthM);
  return lines.map((line, i) => ({
    ...line,
    speedMps: Math.min(line.speedMps, limitsMps.get(i) ?? Infinity),
  }));
}
