import { breach, rollStartS, ROUNDING_S, tenths, type Evidence } from "../evidence.ts";
import type { Strip } from "../strip.ts";
import type { Violation } from "../verdict.ts";

/** No wake scheme may ask for more. */
const LONGEST_GAP_S = 600;
const SAME_LINE_M = 45;

export function* checkWakeGaps({ situation, flights }: Evidence): Iterable<Violation> {
  const inOrder = flights.toSorted((a, b) => rollStartS(a) - rollStartS(b));
  for (const [index, leader] of inOrder.entries()) {
    if (!leader.isDeparture) continue;
    for (let next = index + 1; next < inOrder.length; next++) {
      const follower = inOrder[next];
      const gapS = rollStartS(follower) - rollStartS(leader);
      if (gapS >= LONGEST_GAP_S) break;
      if (!onOneLine(leader.strip, follower.strip)) continue;
      const neededS = situation.wakeGapS(leader.flight, follower.flight);
      if (gapS >= neededS - ROUNDING_S) continue;
      const what = `follows ${leader.flight.callsign} by ${tenths(gapS)} s, not ${neededS} s`;
      yield breach("WAKE", follower.flight, rollStartS(follower), what, leader.flight);
    }
  }
}

/** True of a runway's two ends, and of a runway that a map draws in two pieces. */
function onOneLine(a: Strip, b: Strip): boolean {
  return a.offsetOfM(b) < SAME_LINE_M && b.offsetOfM(a) < SAME_LINE_M;
}
