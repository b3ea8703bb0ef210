import type { RunSummary } from "@offblock/engine/result";
import { clockTime, describeSetting } from "@offblock/engine/scenario";
import { METRICS, type MetricKey } from "@offblock/engine/statistics";
import { bullets, count, figure, table } from "../terminal/layout.ts";

const SLOT_METRICS: readonly MetricKey[] = [
  "beforeWindow",
  "inWindow",
  "afterWindow",
  "adherencePercent",
  "reachableAdherencePercent",
  "precisionPercent",
];
const DAY_METRICS: readonly MetricKey[] = [
  "unregulatedDelayS",
  "arrivalDelayS",
  "taxiOutS",
  "taxiOutExcessS",
  "taxiInS",
  "peakMovementsPerHour",
  "co2Kg",
];
/** Shown only when they are not zero. */
const CAVEATS: readonly MetricKey[] = [
  "spacingDelayS",
  "marginsGivenUp",
  "landingsDeferred",
  "standOverlaps",
];

export function runSummary({ scenario, seed, statistics, audit, unsimulated }: RunSummary): string[] {
  const { metrics } = statistics;
  const { strategy, uncertaintyPercent } = scenario.settings;
  const flights = count((metrics.departures ?? 0) + (metrics.arrivals ?? 0), "flight");
  const uncertainty = describeSetting("uncertaintyPercent", uncertaintyPercent);
  const keys = [
    ...(metrics.slots ? SLOT_METRICS : []),
    ...DAY_METRICS,
    ...CAVEATS.filter((key) => metrics[key]),
  ];
  const rows = keys.map((key) => {
    const { name, unit } = METRICS.find((metric) => metric.key === key)!;
    return [name, figure(metrics[key]), metrics[key] === null ? "" : unit.padEnd(2)];
  });
  const lost = unsimulated.map(({ callsign, cause }) => `${callsign}: ${cause}`);
  const breaches = audit.examples.map(({ timeS, message }) => `${clockTime(timeS)} ${message}`);
  return [
    `${strategy}, seed ${seed}, speed uncertainty ±${uncertainty}: ${flights}, ${count(metrics.slots ?? 0, "slot")}`,
    ...table(rows, 1),
    ...(lost.length > 0 ? [`${count(lost.length, "flight")} could not be simulated:`] : []),
    ...bullets(lost, 10, "in summary.json"),
    audit.passed
      ? "Audit passed: no rule is broken."
      : `AUDIT FAILED: ${count(audit.violations, "violation")}.`,
    ...bullets(breaches, 10, "in summary.json"),
  ];
}
