import {
  compareFlights,
  type ComparisonWarning,
  type FlightComparison,
  type FlightDifference,
  type MetricComparison,
  type MetricDelta,
  type ScenarioDifference,
} from "@offblock/engine/comparison";
import type { FlightResult } from "@offblock/engine/result";
import { METRICS } from "@offblock/engine/statistics";
import { refusal } from "../errors/index.ts";
import {
  builder,
  connectionType,
  COSTS,
  enumOf,
  nullable,
  PAGE_LIMITS,
  pageArgs,
  plainObject,
  Run,
  sliced,
} from "../graphql/index.ts";
import { flightsJson } from "../runs/flight-rows.ts";
import { FlightResultType } from "../runs/flight.schema.ts";
import {
  METRIC_FILTER,
  MetricDefinition,
  MetricKeyType,
  metricOf,
  VerdictType,
  withKeys,
} from "../runs/metrics.schema.ts";
import { FLIGHT_FIELDS } from "../traffic/flight.schema.ts";
import { checkSelection, compare, type ComparedRuns, isFinished } from "./comparisons.ts";

const Delta = plainObject<MetricDelta>(
  "MetricDelta",
  "One run's value of a metric, against the baseline's.",
  {
    value: [nullable("Float"), "The run's own."],
    delta: [nullable("Float"), "Value − the baseline's. Null for the baseline, or where either has none."],
    deltaPercent: [
      nullable("Float"),
      "The same, in per cent of the baseline's. Also null where that is zero.",
    ],
    verdict: [nullable(VerdictType), "Better or worse."],
  },
);

const MetricComparisonType = plainObject<MetricComparison>(
  "MetricComparison",
  "One metric across the runs.",
  {
    key: [MetricKeyType, "The metric."],
    values: [[Delta], "One for each run."],
  },
);

builder.objectField(MetricComparisonType, "metric", (t) =>
  t.field({ type: MetricDefinition, description: "What it means.", resolve: metricOf }),
);

const SettingDifference = plainObject<ScenarioDifference>(
  "ScenarioDifference",
  "A setting or a modification that differs between runs.",
  {
    path: ["String", "`settings.KEY`, `modifications.KIND` or `seed`."],
    title: ["String", "The same, in words."],
    values: [[nullable("String")], "One for each run; null where it lacks the modification."],
  },
);

const WarningCode = enumOf<ComparisonWarning["code"]>(
  "ComparisonWarningCode",
  "Why a comparison may mislead.",
  ["DIFFERENT_AIRPORT", "DIFFERENT_TRAFFIC", "DIFFERENT_ENGINE", "FLIGHTS_NOT_SIMULATED", "AUDIT_FAILED"],
);

const Warning = plainObject<ComparisonWarning>(
  "ComparisonWarning",
  "A reason to read a comparison with care.",
  {
    code: [WarningCode, "Its kind."],
    runIndex: ["Int", "The run's place in the list, from 0."],
    message: ["String", "The same, in words."],
  },
);

const WindowChange = enumOf<NonNullable<FlightDifference["windowChange"]>>(
  "WindowChange",
  "A slot window that only one of two runs met.",
  ["GAINED", "LOST"],
);

const Differences = connectionType(
  plainObject<FlightDifference>(
    "FlightDifference",
    "One flight in two runs. Each delta is the other run's − the baseline's.",
    {
      id: ["String", "The flight's id."],
      callsign: FLIGHT_FIELDS.callsign,
      movement: FLIGHT_FIELDS.movement,
      baseline: [FlightResultType, "In the baseline."],
      other: [FlightResultType, "In the other run."],
      delayDeltaS: ["Float", "The change in delay."],
      taxiTimeDeltaS: ["Float", "The change in taxi time."],
      slotDeviationDeltaS: [
        nullable("Float"),
        "The change in distance from the slot; null unless it has one in both.",
      ],
      windowChange: [nullable(WindowChange), "Null if both runs met the window, or neither."],
    },
  ),
);

const FlightComparisonType = plainObject<FlightComparison>(
  "FlightComparison",
  "A run against the baseline, flight by flight.",
  {
    onlyInBaseline: [["String"], "Ids of the flights that the other run lacks."],
    onlyInOther: [["String"], "Ids of the flights that the baseline lacks."],
  },
);

const Measure = enumOf("FlightDifferenceOrder", "The delta to sort by. Flights that lack it are left out.", [
  "delayDeltaS",
  "taxiTimeDeltaS",
  "slotDeviationDeltaS",
]);

builder.objectField(FlightComparisonType, "differences", (t) =>
  t.field({
    type: Differences,
    description: "The flights that gained most come first; with `descending`, those that lost most.",
    args: {
      orderBy: t.arg({ type: Measure, defaultValue: "delayDeltaS" }),
      descending: t.arg.boolean({ defaultValue: false }),
      ...pageArgs(t.arg, PAGE_LIMITS.rows),
    },
    extensions: { cost: COSTS.document },
    resolve: ({ differences }, { orderBy, descending, ...page }) => {
      const rank = (difference: FlightDifference): number =>
        (descending ? -1 : 1) * (difference[orderBy] ?? 0);
      return sliced(
        differences.filter((each) => each[orderBy] !== null).sort((a, b) => rank(a) - rank(b)),
        page,
      );
    },
  }),
);

export const RunComparisonType = plainObject<ComparedRuns>(
  "RunComparison",
  "Runs side by side, against a baseline.",
  {
    baselineIndex: ["Int", "The baseline's place in `runs`, from 0."],
    settings: [[SettingDifference], "Only what differs, the seed included."],
    warnings: [[Warning], "Empty when the runs share airport, traffic and engine, and are sound."],
  },
);

builder.objectFields(RunComparisonType, (t) => ({
  runs: t.field({ type: [Run], description: "In the order given.", resolve: ({ runs }) => runs }),
  metrics: t.field({
    type: [MetricComparisonType],
    description: "In display order.",
    args: METRIC_FILTER,
    extensions: { size: METRICS.length },
    resolve: ({ metrics }, { keys }) => withKeys(metrics, keys),
  }),
  flights: t.field({
    type: FlightComparisonType,
    description: "One of the runs against the baseline.",
    args: { runId: t.arg.id() },
    extensions: { cost: COSTS.computation },
    resolve: async ({ runs, baselineIndex }, { runId }, { loader }) => {
      const other = runs.find(({ id }) => id === runId);
      if (!other) throw refusal("INVALID_INPUT", "It must be one of the runs compared.", "runId");
      const [before, after] = await Promise.all(
        [runs[baselineIndex], other].map((run) => flightsJson(loader, run.resultId)),
      );
      return compareFlights(JSON.parse(before) as FlightResult[], JSON.parse(after) as FlightResult[]);
    },
  }),
}));

builder.queryField("compareRuns", (t) =>
  t.field({
    type: RunComparisonType,
    description: "Compares 2 to 8 runs that have succeeded, and saves nothing.",
    args: {
      runIds: t.arg.idList(),
      baselineId: t.arg.id({ required: false, description: "The first run by default." }),
    },
    resolve: async (_, { runIds, baselineId }, { access, loader }) => {
      access.requireSomeone();
      const baseline = checkSelection(runIds, baselineId);
      const runs = await Promise.all(runIds.map((id) => access.get("run", id, "read")));
      const unfinished = runs.find((run): boolean => !isFinished(run));
      if (unfinished)
        throw refusal(
          "WRONG_STATE",
          `"${unfinished.name}" has no result: it is ${unfinished.status.toLowerCase()}.`,
        );
      return compare(loader, runs.filter(isFinished), baseline);
    },
  }),
);
