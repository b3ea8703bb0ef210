import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { useSummaries } from "../api/files.ts";
import { useData } from "../api/use-data.ts";
import { Await } from "../components/await.tsx";
import { ButtonLink } from "../components/links.tsx";
import { formatMoment } from "../components/moment.tsx";
import { NotFound } from "../components/not-found.tsx";
import { Page } from "../components/page.tsx";
import { Panel } from "../components/panel.tsx";
import { Empty } from "../components/states.tsx";
import { Notice, Pill } from "../components/tones.tsx";
import { UrlTabs } from "../components/url-tabs.tsx";
import { isUnderWay } from "../runs/run-state.tsx";
import { routes } from "../shell/routes.ts";
import { useEnterTeam } from "../shell/session.tsx";
import { PALETTE } from "../theme/colors.ts";
import { ComparisonActions } from "./comparison-actions.tsx";
import { ComparisonCharts } from "./comparison-charts.tsx";
import {
  CompareRuns,
  type LabelledRun,
  type Result,
  type Saved,
  SavedComparison,
} from "./comparison-queries.ts";
import { MetricsTable, SettingsTable } from "./comparison-tables.tsx";
import { FlightChanges } from "./flight-changes.tsx";
import { LineUpPanel } from "./line-up-panel.tsx";
import { runLabels } from "./run-labels.ts";
import { TwinReplay } from "./twin-replay.tsx";
import { useLineUp } from "./use-line-up.ts";

/** A saved comparison, or with no id the runs that the URL names. */
export function ComparePage({ id }: { id: string }): ReactNode {
  const saved = useData(SavedComparison, { id }, { pause: id === "" });
  if (id === "") return <Comparison saved={null} />;
  return (
    <Await what="the comparison" from={saved}>
      {({ comparison }) =>
        comparison ? <Comparison saved={comparison} /> : <NotFound title="There is no such comparison" />
      }
    </Await>
  );
}

function Comparison({ saved }: { saved: Saved | null }): ReactNode {
  const lineUp = useLineUp(saved);
  const { ids, baselineId } = lineUp;
  // A saved comparison may hold runs that have not ended. The others are compared meanwhile.
  const unfinished = saved?.runs.filter(({ id, status }) => status !== "SUCCEEDED" && ids.includes(id)) ?? [];
  const runIds = ids.filter((id) => !unfinished.some((run) => run.id === id));
  const comparable = runIds.length >= 2 && runIds.includes(baselineId);
  const result = useData(CompareRuns, { runIds, baselineId }, { pause: !comparable, keep: true });
  const known = [...(saved?.runs ?? []), ...(result.data?.compareRuns.runs ?? [])];
  const listed = ids.flatMap((id) => known.find((run) => run.id === id) ?? []);
  const labels = runLabels(listed);
  const runs = listed.map((run, index): LabelledRun => ({
    ...run,
    label: labels[index],
    color: lineUp.colorOf(run.id),
  }));
  const team = saved?.team ?? runs.at(0)?.team ?? null;
  useEnterTeam(team);

  if (ids.length < 2) {
    return (
      <Page title="Comparison">
        <Panel>
          <Empty
            title="Nothing to compare yet"
            action={<ButtonLink href={routes.runs}>Pick runs</ButtonLink>}
          >
            A comparison needs two to eight finished runs.
          </Empty>
        </Panel>
      </Page>
    );
  }
  const description = saved
    ? `${saved.description} Saved ${formatMoment(saved.createdAt)}.`
    : "Save it to keep it, or to share it by a short link.";
  const synthetic = runs.some(({ airport, trafficDay }) => airport.synthetic || trafficDay.synthetic);
  const lineUpPanel = runs.length > 0 && <LineUpPanel runs={runs} lineUp={lineUp} member={team !== null} />;
  return (
    <Page
      title={saved?.name ?? "Comparison"}
      badges={synthetic && <Pill>Synthetic</Pill>}
      description={description}
      actions={<ComparisonActions saved={saved} lineUp={lineUp} team={team} />}
    >
      {comparable ? (
        <Await what="the comparison" from={result}>
          {({ compareRuns }) => (
            <Findings result={compareRuns} runs={runs}>
              {lineUpPanel}
            </Findings>
          )}
        </Await>
      ) : (
        <>
          {lineUpPanel}
          <Notice tone="info">
            {unfinished.some(isUnderWay)
              ? "Results appear here as soon as the baseline and one other run have finished."
              : "The baseline and one other run must have finished. Open a run that stopped to start it again, or choose another baseline."}
          </Notice>
        </>
      )}
    </Page>
  );
}

function Findings({
  result,
  runs: listed,
  children,
}: {
  result: Result;
  runs: readonly LabelledRun[];
  children: ReactNode;
}): ReactNode {
  // Just after a run is taken out, the result still holds it.
  const runs = result.runs.map(
    (run) => listed.find(({ id }) => id === run.id) ?? { ...run, label: run.name, color: PALETTE.grey },
  );
  const summaries = useSummaries(runs.map(({ id }) => id));
  const compared = { runs, baselineIndex: result.baselineIndex };
  const report = (
    <Stack>
      {children}
      {result.warnings.map(({ message }) => (
        <Notice key={message} tone="warn">
          {message}
        </Notice>
      ))}
      <MetricsTable {...compared} metrics={result.metrics} />
      <SettingsTable {...compared} settings={result.settings} />
      <Await what="the distributions" from={summaries}>
        {(loaded) => <ComparisonCharts {...compared} summaries={loaded} />}
      </Await>
      <FlightChanges {...compared} />
    </Stack>
  );
  return (
    <UrlTabs
      tabs={[
        { id: "report", label: "Report", content: report },
        { id: "replay", label: "Replay side by side", content: <TwinReplay {...compared} /> },
      ]}
    />
  );
}
