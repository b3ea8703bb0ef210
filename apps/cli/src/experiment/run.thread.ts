import { simulate } from "@offblock/engine/run";
import type { Scenario } from "@offblock/engine/scenario";
import type { Metrics } from "@offblock/engine/statistics";
import { workerData } from "piscina";
import type { StudyInputs } from "../files/study-inputs.ts";

/** Given to each thread once. */
export type ThreadData = Pick<StudyInputs, "airport" | "traffic">;

export interface RunTask {
  readonly scenario: Scenario;
  readonly seed: number;
}

export default function run(task: RunTask): Metrics {
  return simulate({ ...(workerData as ThreadData), ...task }).statistics.metrics;
}
