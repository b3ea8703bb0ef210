import { SegmentedControl } from "@mantine/core";
import type { GroupFigures, RunStatistics } from "@offblock/engine/statistics";
import { Download } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { saveFile, toCsv } from "../../charts/download.ts";
import { DataTable } from "../../components/data-table.tsx";
import { IconButton } from "../../components/icon-button.tsx";
import { Panel } from "../../components/panel.tsx";
import type { DayClock } from "../../format/day-clock.ts";
import { formatMetric, metricLabel, metricOf } from "../../format/metrics.ts";
import { inWords } from "../../format/quantities.ts";

const WAYS = ["runway", "hour", "airline"] as const;
const KEYS = [
  "departures",
  "arrivals",
  "slots",
  "adherencePercent",
  "unregulatedDelayS",
  "arrivalDelayS",
  "taxiOutS",
  "taxiInS",
  "co2Kg",
] as const;

export function Breakdowns({ statistics, clock }: { statistics: RunStatistics; clock: DayClock }): ReactNode {
  const [by, setBy] = useQueryState("by", parseAsStringLiteral(WAYS).withDefault("runway"));
  const rows: readonly (GroupFigures & { name: string | null })[] = {
    runway: statistics.byRunway,
    hour: statistics.byHour.map((figures) => ({ ...figures, name: clock.minutes(figures.hour * 3600) })),
    airline: statistics.byAirline,
  }[by];
  const header = by === "hour" ? `Ready (${clock.zone})` : inWords(by);
  const save = (): void =>
    saveFile(
      `by ${by}`,
      "csv",
      toCsv(
        rows.map((row) => ({
          [header]: row.name,
          ...Object.fromEntries(KEYS.map((key) => [key, row[key]])),
        })),
      ),
    );
  const actions = (
    <>
      <SegmentedControl
        size="xs"
        aria-label="Break down by"
        data={WAYS.map((value) => ({ value, label: inWords(value) }))}
        value={by}
        onChange={(value) => void setBy(value)}
      />
      <IconButton label="Download the table as CSV" icon={Download} onClick={save} />
    </>
  );
  return (
    <Panel title={`Figures by ${by}`} actions={actions} flush>
      <DataTable
        label={`Table of figures by ${by}`}
        maxHeight={420}
        rows={rows}
        columns={[
          { header, cell: ({ name }) => name ?? "Unknown" },
          ...KEYS.map((key) => ({
            header: metricLabel(metricOf(key)),
            numeric: true,
            cell: (row: GroupFigures) => formatMetric(metricOf(key), row[key]),
          })),
        ]}
      />
    </Panel>
  );
}
