import { performanceOf } from "../aircraft/index.ts";
import type { ModificationOf } from "../scenario/index.ts";
import type { Flight } from "../traffic/index.ts";
import type { Situation, SlotWindow } from "./situation.ts";

/** Seconds after a take-off, by the categories of leader and follower. */
type GapTable = Readonly<Partial<Record<string, number>>>;

const LEAST_GAP_S = 60;
const ICAO_GAPS_S: GapTable = { ML: 120, HM: 120, HL: 120, JH: 120, JM: 180, JL: 180 };
const PAPER_GAPS_S: GapTable = { ...ICAO_GAPS_S, HL: 180 };
// prettier-ignore
const RECAT_EU_GAPS_S: GapTable = {
  AB: 100, AC: 120, AD: 140, AE: 160, AF: 180,
                    BD: 100, BE: 120, BF: 140,
                    CD: 80,  CE: 100, CF: 120,
                                      DF: 120,
                                      EF: 100,
                                      FF: 80,
};

/** The paper's gaps if no scheme is chosen. */
export function wakeGaps(chosen: ModificationOf<"wakeScheme"> | undefined): Situation["wakeGapS"] {
  switch (chosen?.scheme) {
    case undefined:
    case "PAPER":
      return lookUp(PAPER_GAPS_S);
    case "ICAO":
      return lookUp(ICAO_GAPS_S);
    case "RECAT_EU":
      return lookUp(RECAT_EU_GAPS_S, (flight) => performanceOf(flight).recat);
    case "CUSTOM":
      return lookUp(
        Object.fromEntries(chosen.gaps.map(({ leader, follower, gapS }) => [leader + follower, gapS])),
      );
  }
}

function lookUp(
  table: GapTable,
  categoryOf = (flight: Flight): string => flight.wake,
): Situation["wakeGapS"] {
  return (leader, follower) => table[categoryOf(leader) + categoryOf(follower)] ?? LEAST_GAP_S;
}

/** The CTOT window if none is chosen. */
export function slotWindow(chosen: ModificationOf<"slotWindow"> | undefined): SlotWindow {
  if (chosen?.window === "CUSTOM") return { beforeS: chosen.beforeS, afterS: chosen.afterS };
  return { beforeS: 300, afterS: chosen?.window === "EDCT" ? 300 : 600 };
}
