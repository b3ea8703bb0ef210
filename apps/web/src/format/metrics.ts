import { type Metric, type MetricKey, METRICS } from "@offblock/engine/statistics";
import { formatNumber, formatSigned } from "./quantities.ts";

export const HEADLINES = METRICS.filter(({ headline }) => headline);

export function metricOf(key: MetricKey): Metric {
  const metric = METRICS.find((one) => one.key === key);
  if (!metric) throw new Error(`There is no metric ${key}`);
  return metric;
}

/** The engine keeps one decimal. It says nothing in metres and kilograms, nor in a whole count. */
function digitsOf({ unit }: Metric, value: number | null | undefined): number {
  return unit === "%" || unit === "s" || ((unit === "" || unit === "/h") && !Number.isInteger(value)) ? 1 : 0;
}

/** The number alone, for a column that names the unit. */
export function formatMetric(metric: Metric, value: number | null | undefined): string {
  return formatNumber(value, digitsOf(metric, value));
}

export function formatMetricDelta(metric: Metric, delta: number | null | undefined): string {
  return formatSigned(delta, digitsOf(metric, delta));
}

/** `Arrival delay (s)`. */
export function metricLabel({ name, unit }: Metric): string {
  return unit === "" ? name : `${name} (${unit})`;
}
