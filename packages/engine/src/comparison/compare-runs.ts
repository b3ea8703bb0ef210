import type { Scenario } from "../scenario/index.ts";
import { round } from "../statistics/distribution.ts";
import {
  judgeDelta,
  METRICS,
  type Metric,
  type MetricKey,
  type Metrics,
  type Verdict,
} from "../statistics/index.ts";
import { scenarioDifferences, type ScenarioDifference } from "./scenario-differences.ts";

export interface ComparedRun {
  /** Names the run in warnings. */
  readonly label: string;
  /** Any text that is equal for equal airports, such as an id or a hash. */
  readonly airportKey: string;
  readonly trafficKey: string;
  readonly engineVersion: string;
  readonly seed: number;
  readonly scenario: Scenario;
  readonly metrics: Metrics;
}

export interface MetricDelta {
  readonly value: number | null;
  /** Value − the baseline's. It and the two below are null for the baseline, or where a value is. */
  readonly delta: number | null;
  /** Also null where the baseline's value is zero. */
  readonly deltaPercent: number | null;
  readonly verdict: Verdict | null;
}

export interface MetricComparison {
  readonly key: MetricKey;
  /** One for each run. */
  readonly values: readonly MetricDelta[];
}

export interface ComparisonWarning {
  readonly code:
    "DIFFERENT_AIRPORT" | "DIFFERENT_TRAFFIC" | "DIFFERENT_ENGINE" | "FLIGHTS_NOT_SIMULATED" | "AUDIT_FAILED";
  /** The run's place in the list. */
  readonly runIndex: number;
  readonly message: string;
}

export interface RunComparison {
  readonly baselineIndex: number;
  /** In the order of `METRICS`. */
  readonly metrics: readonly MetricComparison[];
  /** Only what differs, the seed included. */
  readonly settings: readonly ScenarioDifference[];
  readonly warnings: readonly ComparisonWarning[];
}

export function compareRuns(runs: readonly ComparedRun[], baselineIndex = 0): RunComparison {
  if (!(baselineIndex in runs))
    throw new RangeError(
      `The baseline is run ${baselineIndex}, but there are ${runs.length} runs, counted from 0`,
    );
  const baseline = runs[baselineIndex];
  const seeds = runs.map((run) => String(run.seed));
  return {
    baselineIndex,
    metrics: METRICS.map((metric) => ({
      key: metric.key,
      values: runs.map((run, index) =>
        deltaOf(metric, run.metrics, index === baselineIndex ? null : baseline.metrics),
      ),
    })),
    settings: [
      ...scenarioDifferences(runs.map((run) => run.scenario)),
      ...(new Set(seeds).size > 1 ? [{ path: "seed", title: "Seed", values: seeds }] : []),
    ],
    warnings: runs.flatMap((run, runIndex) =>
      warningsOf(run, baseline).map(([code, text]) => ({
        code,
        runIndex,
        message: `"${run.label}" ${text}.`,
      })),
    ),
  };
}

function deltaOf(metric: Metric, metrics: Metrics, baseline: Metrics | null): MetricDelta {
  // A run stored before a metric existed lacks its key.
  const [value, base] = [metrics[metric.key] ?? null, baseline?.[metric.key] ?? null];
  if (value === null || base === null) return { value, delta: null, deltaPercent: null, verdict: null };
  const delta = round(value - base);
  return {
    value,
    delta,
    deltaPercent: base === 0 ? null : round((100 * delta) / Math.abs(base)),
    verdict: judgeDelta(metric, delta),
  };
}

function warningsOf(run: ComparedRun, baseline: ComparedRun): [ComparisonWarning["code"], string][] {
  const warnings: [ComparisonWarning["code"], string][] = [];
  if (run.airportKey !== baseline.airportKey)
    warnings.push(["DIFFERENT_AIRPORT", "is on another airport than the baseline"]);
  if (run.trafficKey !== baseline.trafficKey)
    warnings.push(["DIFFERENT_TRAFFIC", "has another traffic day than the baseline"]);
  if (run.engineVersion !== baseline.engineVersion)
    warnings.push([
      "DIFFERENT_ENGINE",
      `was computed by engine ${run.engineVersion}, and the baseline by ${baseline.engineVersion}`,
    ]);
  if (run.metrics.unsimulated)
    warnings.push([
      "FLIGHTS_NOT_SIMULATED",
      `could not simulate ${run.metrics.unsimulated} of its flights, and its figures leave them out`,
    ]);
  if (run.metrics.violations) warnings.push(["AUDIT_FAILED", "did not pass the audit"]);
  return warnings;
}
