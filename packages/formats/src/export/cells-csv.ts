import type { ExperimentAnalysis } from "@offblock/engine/experiment";
import { writeCsv } from "../csv/index.ts";

const HEADER = "cell,label,metric,runs,mean,low,high,difference,difference_low,difference_high,verdict";

/** A row for each cell and metric that has a value. */
export function writeCellsCsv({ cells }: ExperimentAnalysis): string {
  const rows = cells.flatMap(({ cell, label, metrics }) =>
    metrics.flatMap(({ key, estimate, difference }) => {
      if (!estimate) return [];
      const { samples, mean, low, high } = estimate;
      const paired = [difference?.mean, difference?.low, difference?.high, difference?.verdict];
      return [[cell, label, key, samples, mean, low, high, ...paired.map((value) => value ?? null)]];
    }),
  );
  return writeCsv([HEADER.split(","), ...rows]);
}
