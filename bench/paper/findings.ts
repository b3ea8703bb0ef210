import type { Predictor } from "@offblock/engine/scenario";
import type { MetricKey, RunStatistics } from "@offblock/engine/statistics";
import { meanOf } from "../harness/report.ts";
import type { Study } from "./study.ts";

export interface Finding {
  readonly claim: string;
  readonly test: string;
  readonly holds: (study: Study) => boolean;
}

const twentyMinutesAhead = ({ predictions }: Study, name: Predictor): RunStatistics["predictions"][number] =>
  predictions.filter(({ predictor, leadS }) => predictor === name && leadS === 1200)[0];

/** What SLOT entries add to a metric, for BB and for GA. */
const slotGains = ({ runsOf }: Study, metric: MetricKey): number[] =>
  (["BB", "GA"] as const).map(
    (solver) => meanOf(runsOf(`${solver}.SLOT`), metric) - meanOf(runsOf(`${solver}.CAT`), metric),
  );

export const FINDINGS: readonly Finding[] = [
  {
    claim: "Both predictors stay within the slot window 20 minutes ahead",
    test: "Every take-off is within −5/+10 min of both predictions",
    holds: (study) =>
      (["SIMULATION", "RUNWAY_SEQUENCE"] as const).every(
        (name) => twentyMinutesAhead(study, name).withinWindowPercent === 100,
      ),
  },
  {
    claim: "The simulation is much the more precise predictor",
    test: "Its mean error 20 minutes ahead is at most half the other's",
    holds: (study) => {
      const errorS = (name: Predictor): number =>
        twentyMinutesAhead(study, name).deviation.meanAbsoluteS ?? NaN;
      return errorS("SIMULATION") <= errorS("RUNWAY_SEQUENCE") / 2;
    },
  },
  {
    claim: "GA keeps closer to the slots than BB",
    test: "Lower slot deviation, with either entry policy",
    holds: ({ runsOf }) =>
      (["CAT", "SLOT"] as const).every(
        (entries) =>
          meanOf(runsOf(`GA.${entries}`), "reachableDeviationS") <
          meanOf(runsOf(`BB.${entries}`), "reachableDeviationS"),
      ),
  },
  {
    claim: "`SLOT` entries do not improve adherence",
    test: "No more take-offs in the window, with either solver",
    holds: (study) => slotGains(study, "inWindow").every((gain) => gain <= 0),
  },
  {
    claim: "`SLOT` entries delay unregulated flights more",
    test: "Higher unregulated delay, with both solvers",
    holds: (study) => slotGains(study, "unregulatedDelayS").every((gain) => gain > 0),
  },
];
