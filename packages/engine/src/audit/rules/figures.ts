import type { SlotWindow } from "../../situation/situation.ts";
import { breach, rollStartS, standTimeS, type AuditedFlight, type Evidence } from "../evidence.ts";
import type { Violation } from "../verdict.ts";

/** Reported figures are rounded, each part of a delay on its own. */
const ROUNDED_S = 0.5;

export function* checkFigures({ situation, flights }: Evidence): Iterable<Violation> {
  for (const audited of flights) {
    const figure = wrongFigure(audited, situation.slotWindow);
    if (figure)
      yield breach(
        "FIGURES",
        audited.flight,
        audited.startS,
        `reports another ${figure} than its track shows`,
      );
  }
}

function wrongFigure(audited: AuditedFlight, window: SlotWindow): string | null {
  const { flight } = audited;
  const differ = (reportedS: number, trueS: number): boolean => !(Math.abs(reportedS - trueS) <= ROUNDED_S);
  const runwayS = rollStartS(audited);
  const earliestS = flight.readyS + flight.unimpededS;
  const delayS = (audited.isDeparture ? runwayS : audited.endS) - earliestS;
  const partsS = Object.values({ ...flight.delayParts }).reduce((sumS, partS) => sumS + partS, 0);
  if (differ(flight.blockS, standTimeS(audited))) return "block time";
  if (differ(flight.runwayS, runwayS)) return "runway time";
  if (differ(flight.delayS, delayS) || differ(partsS, delayS)) return "delay";

  const { slotS, slotOutcome } = flight;
  if (slotS === null || !audited.isDeparture) return slotOutcome ? "slot outcome" : null;
  const deviationS = runwayS - slotS;
  const state = deviationS < -window.beforeS ? "BEFORE" : deviationS > window.afterS ? "AFTER" : "IN";
  const agrees =
    slotOutcome?.state === state &&
    !differ(slotOutcome.deviationS, deviationS) &&
    slotOutcome.reachable === earliestS <= slotS &&
    slotOutcome.windowReachable === earliestS <= slotS + window.afterS;
  return agrees ? null : "slot outcome";
}
