import { Checkbox, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { fromApiStrategy } from "../api/engine-values.ts";
import { graphql, type ResultOf } from "../api/graphql.ts";
import { Byline } from "../components/byline.tsx";
import { DataTable } from "../components/data-table.tsx";
import { TextLink } from "../components/links.tsx";
import { Term } from "../components/term.tsx";
import { formatMetric, metricLabel, metricOf } from "../format/metrics.ts";
import { routes } from "../shell/routes.ts";
import { RunState, RunStateFields } from "./run-state.tsx";

export const RunRow = graphql(
  `
    fragment RunRow on Run {
      ...RunStateFields
      name
      strategy
      seed
      versionNumber
      createdAt
      createdBy {
        name
      }
      metrics {
        adherencePercent
        precisionPercent
        unregulatedDelayS
        taxiOutExcessS
      }
    }
  `,
  [RunStateFields],
);

export type RunRowData = ResultOf<typeof RunRow>;

const FIGURES = ["adherencePercent", "precisionPercent", "unregulatedDelayS", "taxiOutExcessS"] as const;
export const MOST_COMPARED = 8;

export interface Selection {
  /** In the order in which they were ticked. */
  readonly ids: readonly string[];
  readonly onChange: (ids: string[]) => void;
}

/** With a `selection`, finished runs can be ticked for a comparison. */
export function RunTable({
  runs,
  selection,
}: {
  runs: readonly RunRowData[];
  selection?: Selection;
}): ReactNode {
  const tick = ({ id, name, status }: RunRowData, { ids, onChange }: Selection): ReactNode => (
    <Checkbox
      size="xs"
      aria-label={`Compare ${name}`}
      checked={ids.includes(id)}
      disabled={!ids.includes(id) && (status !== "SUCCEEDED" || ids.length >= MOST_COMPARED)}
      onChange={(event) =>
        onChange(event.target.checked ? [...ids, id] : ids.filter((other) => other !== id))
      }
    />
  );
  return (
    <DataTable
      label="List of runs"
      rows={runs}
      rowKey={({ id }) => id}
      columns={[
        selection !== undefined && { header: "Pick", width: 50, cell: (run) => tick(run, selection) },
        {
          header: "Run",
          cell: ({ id, name, strategy, seed, versionNumber, createdAt, createdBy }) => (
            <>
              <TextLink href={routes.run(id)} strong>
                {name}
              </TextLink>
              <Text size="xs" c="dimmed">
                {fromApiStrategy(strategy)} · seed {seed} · version {versionNumber} ·{" "}
                <Byline at={createdAt} by={createdBy} />
              </Text>
            </>
          ),
        },
        { header: "Status", width: 128, cell: (run) => <RunState run={run} /> },
        ...FIGURES.map((key) => ({
          header: <Term meaning={metricOf(key).description}>{metricLabel(metricOf(key))}</Term>,
          numeric: true,
          width: 108,
          cell: ({ metrics }: RunRowData) => formatMetric(metricOf(key), metrics?.[key]),
        })),
      ]}
    />
  );
}
