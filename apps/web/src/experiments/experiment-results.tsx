import { Stack, Text } from "@mantine/core";
import type { CapacityCurve, CapacityLimits, MetricEstimate } from "@offblock/engine/experiment";
import { type Metric, type MetricKey, METRICS } from "@offblock/engine/statistics";
import { parseAsStringLiteral, useQueryState, type UseQueryStateReturn } from "nuqs";
import { type ReactNode, useMemo } from "react";
import { Chart } from "../charts/chart.tsx";
import { Delta } from "../comparisons/delta.tsx";
import { DataTable } from "../components/data-table.tsx";
import { ChoiceField } from "../components/fields.tsx";
import { Columns } from "../components/layout.tsx";
import { Panel } from "../components/panel.tsx";
import { Term } from "../components/term.tsx";
import { Notice } from "../components/tones.tsx";
import { formatMetric, formatMetricDelta, HEADLINES, metricLabel, metricOf } from "../format/metrics.ts";
import { NO_VALUE } from "../format/quantities.ts";
import { capacityFigure, meansFigure } from "./experiment-figures.ts";

interface CellResult {
  readonly label: string;
  readonly baseline: boolean;
  readonly metrics: readonly MetricEstimate[];
}

const metricParser = parseAsStringLiteral(METRICS.map(({ key }) => key)).withDefault("precisionPercent");

/** The metric that the chart shows. */
export function useChosenMetric(): UseQueryStateReturn<MetricKey, MetricKey> {
  return useQueryState("metric", metricParser);
}

export function CellResults({ cells }: { cells: readonly CellResult[] }): ReactNode {
  const [key, setKey] = useChosenMetric();
  const metric = metricOf(key);
  const figure = useMemo(() => {
    const estimates = cells.flatMap(({ label, baseline, metrics }) => {
      const estimate = metrics.find((one) => one.key === metric.key)?.estimate;
      return estimate ? [{ label, baseline, ...estimate }] : [];
    });
    return meansFigure(metric, estimates);
  }, [cells, metric]);
  const choices = METRICS.map((one) => ({ value: one.key, label: one.name }));
  return (
    <>
      <Chart
        figure={figure}
        controls={
          <ChoiceField
            size="xs"
            aria-label="Figure to show"
            choices={choices}
            value={key}
            onChange={(value) => void setKey(value)}
          />
        }
      />
      <Panel
        title="Means and differences"
        description="Under each mean: its 95 % interval, and its difference from the baseline, paired seed by seed. A difference is within noise if its own interval holds zero."
        flush
      >
        <DataTable
          label="Figures of each cell"
          alignTop
          rows={cells}
          columns={[
            {
              header: "Cell",
              cell: ({ label, baseline }) => (
                <Text inherit fw={600} miw={130}>
                  {baseline ? `${label} (baseline)` : label}
                </Text>
              ),
            },
            ...[...new Set([...HEADLINES, metric])].map((one) => ({
              header: <Term meaning={one.description}>{metricLabel(one)}</Term>,
              numeric: true,
              cell: ({ metrics }: CellResult) => (
                <Mean metric={one} result={metrics.find((result) => result.key === one.key)} />
              ),
            })),
          ]}
        />
      </Panel>
    </>
  );
}

function Mean({
  metric,
  result,
}: {
  metric: Metric;
  result: CellResult["metrics"][number] | undefined;
}): ReactNode {
  if (!result?.estimate) return NO_VALUE;
  const { estimate, difference } = result;
  const delta = formatMetricDelta(metric, difference?.mean);
  const exactlySame = difference?.mean === 0 && difference.low === difference.high;
  return (
    <Stack gap={1} align="flex-end">
      <Text span inherit fw={600}>
        {formatMetric(metric, estimate.mean)}
      </Text>
      <Text span size="xs" c="dimmed">
        {estimate.low === null
          ? "one seed"
          : `${formatMetric(metric, estimate.low)} to ${formatMetric(metric, estimate.high)}`}
      </Text>
      {difference && (
        <Delta
          text={delta}
          verdict={difference.verdict}
          same={exactlySame ? "same" : `${delta} within noise`}
        />
      )}
    </Stack>
  );
}

type Curve = Pick<CapacityCurve, "label" | "points" | "conclusion">;

export function CapacityResults({
  curves,
  limits,
}: {
  curves: readonly Curve[];
  limits: CapacityLimits;
}): ReactNode {
  const [adherence, delay] = useMemo(
    () => [capacityFigure("adherencePercent", curves, limits), capacityFigure("delayS", curves, limits)],
    [curves, limits],
  );
  return (
    <>
      {curves.map(({ label, conclusion }) => (
        <Notice key={label} tone="info" title={curves.length > 1 ? label : undefined}>
          {conclusion}
        </Notice>
      ))}
      <Columns>
        <Chart figure={adherence} />
        <Chart figure={delay} />
      </Columns>
    </>
  );
}
