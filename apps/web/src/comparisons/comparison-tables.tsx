import { Switch, Text } from "@mantine/core";
import type { MetricDelta, ScenarioDifference } from "@offblock/engine/comparison";
import { METRICS } from "@offblock/engine/statistics";
import { Download } from "lucide-react";
import { parseAsBoolean, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { saveFile, toCsv } from "../charts/download.ts";
import type { LegendEntry } from "../charts/legend.tsx";
import { type Column, DataTable } from "../components/data-table.tsx";
import { IconButton } from "../components/icon-button.tsx";
import { Panel } from "../components/panel.tsx";
import { Term } from "../components/term.tsx";
import { Swatch } from "../components/tones.tsx";
import { formatMetric, formatMetricDelta, HEADLINES, metricLabel } from "../format/metrics.ts";
import { NO_VALUE } from "../format/quantities.ts";
import { Delta } from "./delta.tsx";

interface Compared {
  readonly runs: readonly LegendEntry[];
  readonly baselineIndex: number;
}

const FIRST_COLUMN = 210;

/** A column for each run, the baseline's first. */
function runColumns<Row>(
  { runs, baselineIndex }: Compared,
  cell: (row: Row, index: number) => ReactNode,
): Column<Row>[] {
  const order = [baselineIndex, ...[...runs.keys()].filter((index) => index !== baselineIndex)];
  return order.map((index) => ({
    width: `${80 / runs.length}%`,
    header: (
      <Text span inherit c="var(--ink)" fw={600}>
        <Swatch color={runs[index].color} /> {runs[index].label}
        {index === baselineIndex && " (baseline)"}
      </Text>
    ),
    cell: (row) => cell(row, index),
  }));
}

export function SettingsTable({
  settings,
  ...compared
}: Compared & { settings: readonly ScenarioDifference[] }): ReactNode {
  if (settings.length === 0) {
    return (
      <Panel title="What differs">
        <Text size="sm" c="dimmed">
          These runs have the same settings, modifications and seed.
        </Text>
      </Panel>
    );
  }
  return (
    <Panel title="What differs" description="Every other setting and modification is the same." flush>
      <DataTable
        label="Settings that differ"
        rows={settings}
        columns={[
          { header: "Setting", width: FIRST_COLUMN, cell: ({ title }) => title },
          ...runColumns<ScenarioDifference>(compared, ({ values }, index) => values[index] ?? NO_VALUE),
        ]}
      />
    </Panel>
  );
}

interface MetricsTableProps extends Compared {
  readonly metrics: readonly { readonly key: string; readonly values: readonly MetricDelta[] }[];
}

export function MetricsTable({ metrics, ...compared }: MetricsTableProps): ReactNode {
  const [all, setAll] = useQueryState("all", parseAsBoolean.withDefault(false));
  const rows = (all ? METRICS : HEADLINES).flatMap((metric) =>
    metrics.filter(({ key }) => key === metric.key).map(({ values }) => ({ metric, values })),
  );
  const save = (): void => {
    const lines = rows.flatMap(({ metric, values }) =>
      values.map(({ value, delta, deltaPercent, verdict }, index) => ({
        metric: metric.key,
        unit: metric.unit,
        run: compared.runs[index].label,
        value,
        delta,
        deltaPercent,
        verdict,
      })),
    );
    saveFile("comparison", "csv", toCsv(lines));
  };
  const actions = (
    <>
      <Switch
        size="xs"
        label="Every figure"
        checked={all}
        onChange={(event) => void setAll(event.target.checked)}
      />
      <IconButton label="Download the table as CSV" icon={Download} onClick={save} />
    </>
  );
  return (
    <Panel
      title="Results"
      description="Each difference is from the baseline. One run holds some chance: an experiment gives intervals."
      actions={actions}
      flush
    >
      <DataTable
        label="Figures of each run"
        alignTop
        rows={rows}
        columns={[
          {
            header: "Figure",
            width: FIRST_COLUMN,
            cell: ({ metric }) => <Term meaning={metric.description}>{metricLabel(metric)}</Term>,
          },
          ...runColumns<(typeof rows)[number]>(compared, ({ metric, values }, index) => {
            const { value, delta, verdict } = values[index];
            return (
              <>
                <Text size="md" fw={600} lh={1.4}>
                  {formatMetric(metric, value)}
                </Text>
                {verdict && <Delta text={formatMetricDelta(metric, delta)} verdict={verdict} />}
              </>
            );
          }),
        ]}
      />
    </Panel>
  );
}
