import type { Estimate, MetricEstimate } from "@offblock/engine/experiment";
import { METRICS } from "@offblock/engine/statistics";
import type { ExperimentResults } from "../experiment/results-folder.ts";
import { bullets, figure, table } from "../terminal/layout.ts";

export function experimentSummary({ plan, analysis, runs }: ExperimentResults): string[] {
  const { baseline } = plan.definition;
  const tables = METRICS.filter((metric) => metric.headline).flatMap(({ key, name, unit }) => {
    const rows = analysis.cells.flatMap(({ cell, label, metrics }) => {
      const { estimate, difference } = metrics.find((metric) => metric.key === key)!;
      return estimate
        ? [[label, withInterval(estimate), ...(cell === baseline ? ["baseline"] : judge(difference))]]
        : [];
    });
    return rows.length > 0 ? ["", `${name}${unit && ` (${unit})`}`, ...table(rows, 1)] : [];
  });
  const troubles = runs.flatMap(({ cell, seed, metrics, error }) => {
    const trouble =
      error ?? (metrics?.violations ? `the audit found ${metrics.violations} violations` : null);
    return trouble ? `${plan.cells[cell].label}, seed ${seed}: ${trouble}` : [];
  });
  const incomplete = analysis.cells.flatMap(({ label, metrics }) => {
    const lost = metrics.find(({ key }) => key === "unsimulated")?.estimate?.mean;
    return lost ? `${label}: ${figure(lost)} a run` : [];
  });
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? ["", heading, ...bullets(lines, 20, "in the results")] : [];
  return [
    "",
    "Means ± their 95 % interval, and differences from the baseline paired by seed.",
    ...tables,
    ...section(
      "Capacity",
      analysis.capacity.map(({ label, conclusion }) => `${label}: ${conclusion}`),
    ),
    ...section("Flights that could not be simulated, and count in no figure", incomplete),
    ...section("RUNS THAT FAILED", troubles),
  ];
}

function withInterval({ mean, high }: Estimate): string {
  return high === null ? figure(mean) : `${figure(mean)} ± ${figure(high - mean)}`;
}

function judge(difference: MetricEstimate["difference"]): string[] {
  if (!difference) return [];
  const { mean, withinNoise, verdict } = difference;
  const words = { BETTER: "better", WORSE: "worse", SAME: "same", NEUTRAL: "" };
  const word = withinNoise === null ? "one seed only" : withinNoise ? "within noise" : words[verdict];
  return [`${mean > 0 ? "+" : ""}${withInterval(difference)}`, word];
}
