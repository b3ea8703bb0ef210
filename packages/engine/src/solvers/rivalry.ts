import { isCommitted, type Aircraft } from "./aircraft.ts";
import type { Board, Placement } from "./board.ts";

/** Less than half a tick above the cost of its ideal plan, an aircraft has nothing to gain. */
export const LEAST_REGRET = 0.5;
const MOST_BLOCKERS = 6;
/** How far before its ideal time another use of the runway can still delay an aircraft. */
const WAKE_REACH_TICKS = 24;

/**
 * The aircraft that keep one from its ideal plan: those that it would meet on the way, and those that
 * use its runway between the time it wants and the time it has.
 */
export function rivalsOf(ideal: Placement, board: Board, everyone: readonly Aircraft[]): Aircraft[] {
  const { aircraft, plan: wanted } = ideal;
  const rivals = board.reservations
    .blockers(wanted, board.margin, MOST_BLOCKERS)
    .flatMap((number) => board.find(number)?.aircraft ?? [])
    .filter((other) => !isCommitted(other));
  const { runwayTick } = board.of(aircraft).plan;
  if (!aircraft.isDeparture || runwayTick === wanted.runwayTick) return rivals;
  const fromTick = Math.min(runwayTick, wanted.runwayTick - WAKE_REACH_TICKS);
  const toTick = Math.max(runwayTick, wanted.runwayTick);
  const { runwayIndex } = wanted.course.route.gateway.strip;
  for (const other of everyone) {
    const { plan } = board.of(other);
    const isBetween = plan.runwayTick >= fromTick && plan.runwayTick <= toTick;
    if (
      isBetween &&
      plan.course.route.gateway.strip.runwayIndex === runwayIndex &&
      other !== aircraft &&
      !rivals.includes(other)
    )
      rivals.push(other);
  }
  return rivals;
}
