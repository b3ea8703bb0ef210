import type { FlightResult, SlotOutcome, Wait } from "@offblock/engine/result";
import type { DayClock } from "../format/day-clock.ts";
import { formatDuration } from "../format/quantities.ts";

type MissCause = NonNullable<SlotOutcome["missCause"]>;

export const MISS_CAUSES: Readonly<Record<MissCause, string>> = {
  READY_TOO_LATE: "Ready too late",
  RUNWAY_QUEUE: "Runway queue",
  TAXI_CONFLICT: "Taxi conflict",
  LEFT_EARLY: "Left early",
};

/** Why the flight missed its window, in sentences. Null if it has no slot or met it. */
export function explainMiss(flight: FlightResult, clock: DayClock): string | null {
  const { slotOutcome } = flight;
  if (!slotOutcome?.missCause) return null;
  const { deviationS, missCause } = slotOutcome;
  const side = deviationS < 0 ? "before" : "after";
  const cause = {
    READY_TOO_LATE: `It was ready at ${clock.minutes(flight.readyS)} and needs ${formatDuration(flight.unimpededS)} to take off even on an empty airport${
      flight.delayParts.latePushbackS > 0
        ? `, and its pushback was ${formatDuration(flight.delayParts.latePushbackS)} late`
        : ""
    }.`,
    RUNWAY_QUEUE: `It was ready in time, but other flights had runway ${flight.runway} first.`,
    TAXI_CONFLICT: "It was ready in time, but had to give way to other aircraft on its way to the runway.",
    LEFT_EARLY: "It reached the runway before its window opened, and was not held.",
  }[missCause];
  return `It took off ${formatDuration(Math.abs(deviationS))} ${side} its slot of ${clock.minutes(flight.slotS)}. ${cause}`;
}

/** When a flight is in sight during a wait: one that is held on its stand appears only as it leaves. */
export function momentOfWait({ kind, fromS, toS }: Wait): number {
  return kind === "STAND" || kind === "AIR" ? toS : fromS;
}

/** Where a replay of the flight should start: at the longest wait if that cost it the slot, or else at its start. */
export function tellingMomentS({ slotOutcome, waits, blockS, runwayS }: FlightResult): number {
  if (slotOutcome?.missCause === "LEFT_EARLY") return runwayS;
  const heldUp = slotOutcome?.missCause === "RUNWAY_QUEUE" || slotOutcome?.missCause === "TAXI_CONFLICT";
  const longest = waits.toSorted((a, b) => b.toS - b.fromS - (a.toS - a.fromS)).at(0);
  return heldUp && longest ? momentOfWait(longest) : Math.min(blockS, runwayS);
}
