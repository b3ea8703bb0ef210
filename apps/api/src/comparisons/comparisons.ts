import { compareRuns, type RunComparison } from "@offblock/engine/comparison";
import type { Metrics } from "@offblock/engine/statistics";
import { refusal } from "../errors/index.ts";
import type { Context } from "../graphql/index.ts";
import { definitionOf } from "../scenarios/definitions.ts";
import { fromJson, type Loader, type Rows, type Where } from "../store/index.ts";

export const MOST_COMPARED = 8;

export type FinishedRun = Rows["run"] & { readonly resultId: string };
export type ComparedRuns = RunComparison & { readonly runs: readonly FinishedRun[] };

export function isFinished(run: Rows["run"]): run is FinishedRun {
  return run.resultId !== null;
}

/** The baseline's id: the first run's unless another is given. */
export function checkSelection(runIds: readonly string[], baselineId?: string | null): string {
  if (runIds.length < 2 || runIds.length > MOST_COMPARED)
    throw refusal("INVALID_INPUT", `Compare 2 to ${MOST_COMPARED} runs, not ${runIds.length}.`, "runIds");
  if (new Set(runIds).size < runIds.length) throw refusal("INVALID_INPUT", "A run is given twice.", "runIds");
  if (baselineId && !runIds.includes(baselineId))
    throw refusal("INVALID_INPUT", "The baseline must be one of the runs.", "baselineId");
  return baselineId || runIds[0];
}

export async function compare(
  loader: Loader,
  runs: readonly FinishedRun[],
  baselineId: string,
): Promise<ComparedRuns> {
  const compared = await Promise.all(
    runs.map(async (run) => {
      const [version, result] = await Promise.all([
        loader.row("scenarioVersion", run.versionId),
        loader.row("runResult", run.resultId),
      ]);
      const [airport, day] = await Promise.all([
        loader.row("airport", version.airportId),
        loader.row("trafficDay", version.trafficDayId),
      ]);
      return {
        label: run.name,
        airportKey: airport.checksum,
        trafficKey: day.checksum,
        engineVersion: result.engineVersion,
        seed: run.seed,
        scenario: definitionOf(run),
        metrics: fromJson<Metrics>(result.metrics),
      };
    }),
  );
  return {
    ...compareRuns(
      compared,
      runs.findIndex(({ id }) => id === baselineId),
    ),
    runs,
  };
}

/** Refuses to let the thing called `name` be deleted while a saved comparison holds one of these runs. */
export async function refuseIfCompared(
  { access, db }: Context,
  name: string,
  run: Where<"run">,
): Promise<void> {
  const holder = await db.comparison.findFirst({ where: { runs: { some: { run } } } });
  if (!holder) return;
  const which = (await access.find("comparison", holder.id))
    ? `the comparison "${holder.name}"`
    : "a private comparison";
  throw refusal("IN_USE", `"${name}" cannot be deleted, because it is used by ${which}.`);
}
