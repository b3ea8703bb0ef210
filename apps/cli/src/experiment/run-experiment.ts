import { createHash } from "node:crypto";
import { threadEntry } from "@offblock/api/installation";
import {
  dueRuns,
  type ExperimentPlan,
  type ExperimentRun,
  type RunOutcome,
} from "@offblock/engine/experiment";
import { ENGINE_VERSION } from "@offblock/engine/run";
import type { Metrics } from "@offblock/engine/statistics";
import type { RunTask, ThreadData } from "./run.thread.ts";

export interface EndedRun extends RunOutcome {
  /** Equal for runs of the same engine, airport, traffic, scenario and seed. */
  readonly fingerprint: string;
  readonly error: string | null;
}

export interface Execution {
  readonly threads: number;
  /** The figures of finished runs, by fingerprint. These are not computed again. */
  readonly known: ReadonlyMap<string, Metrics>;
  /** Stops the runs under way. Those that have ended are still returned. */
  readonly signal: AbortSignal;
  readonly onEnded: (runs: readonly EndedRun[]) => void;
}

/** Keeps every thread busy until no run is due. The result does not depend on the order in which runs end. */
export async function runExperiment(
  plan: ExperimentPlan,
  inputs: ThreadData,
  { threads, known, signal, onEnded }: Execution,
): Promise<EndedRun[]> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<RunTask, Metrics>({
    filename: threadEntry("run"),
    workerData: inputs,
    minThreads: 0,
    maxThreads: threads,
    // A thread that waits for the next step of a capacity search keeps its compiled code.
    idleTimeout: Infinity,
  });
  const inputsHash = createHash("sha256").update(JSON.stringify([ENGINE_VERSION, inputs]));
  const ended: EndedRun[] = [];
  const underWay = new Map<string, Promise<void>>();
  const keyOf = ({ cell, seed }: ExperimentRun): string => `${cell} ${seed}`;

  async function perform({ cell, seed }: ExperimentRun): Promise<void> {
    const task = { scenario: plan.cells[cell].scenario, seed };
    const fingerprint = inputsHash.copy().update(JSON.stringify(task)).digest("hex");
    const outcome = await Promise.resolve(known.get(fingerprint) ?? pool.run(task, { signal })).then(
      (metrics) => ({ metrics, error: null }),
      (error: Error) => ({ metrics: null, error: error.message }),
    );
    underWay.delete(keyOf({ cell, seed }));
    if (signal.aborted && outcome.error !== null) return;
    ended.push({ cell, seed, fingerprint, ...outcome });
    onEnded(ended);
  }

  try {
    for (let due = dueRuns(plan, ended); due.length > 0 && !signal.aborted; due = dueRuns(plan, ended)) {
      const waiting = due.filter((run) => !underWay.has(keyOf(run)));
      for (const run of waiting.slice(0, threads - underWay.size)) underWay.set(keyOf(run), perform(run));
      await Promise.race(underWay.values());
    }
    await Promise.all(underWay.values());
  } finally {
    await pool.destroy();
  }
  return ended.sort((a, b) => a.cell - b.cell || a.seed - b.seed);
}
