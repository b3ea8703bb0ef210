import { Text } from "@mantine/core";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "../api/graphql.ts";
import { useData } from "../api/use-data.ts";
import { Await } from "../components/await.tsx";
import { DataTable } from "../components/data-table.tsx";
import { ChoiceField, choicesOf } from "../components/fields.tsx";
import { Columns } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { Panel } from "../components/panel.tsx";
import { Pill } from "../components/tones.tsx";
import { formatDuration, formatNumber, formatSignedDuration } from "../format/quantities.ts";
import { useShowInReplay } from "../replay/use-replay-state.ts";
import { type Compared, usePair } from "./use-pair.tsx";

const FlightFigures = graphql(`
  fragment FlightFigures on FlightResult {
    delayS
    taxiS
    slotOutcome {
      deviationS
    }
  }
`);

const FlightChange = graphql(
  `
    fragment FlightChange on FlightDifference {
      id
      callsign
      movement
      delayDeltaS
      taxiTimeDeltaS
      slotDeviationDeltaS
      windowChange
      baseline {
        ...FlightFigures
      }
      other {
        ...FlightFigures
      }
    }
  `,
  [FlightFigures],
);

const FlightDifferences = graphql(
  `
    query FlightDifferences($baselineId: ID!, $otherId: ID!, $orderBy: FlightDifferenceOrder!) {
      compareRuns(runIds: [$baselineId, $otherId], baselineId: $baselineId) {
        flights(runId: $otherId) {
          onlyInBaseline
          onlyInOther
          gained: differences(first: 8, orderBy: $orderBy) {
            nodes {
              ...FlightChange
            }
          }
          lost: differences(first: 8, orderBy: $orderBy, descending: true) {
            nodes {
              ...FlightChange
            }
          }
        }
      }
    }
  `,
  [FlightChange],
);

const MEASURES = { delayDeltaS: "Delay", taxiTimeDeltaS: "Taxi time", slotDeviationDeltaS: "Slot deviation" };

type Measure = keyof typeof MEASURES;

const measureParser = parseAsStringLiteral(Object.keys(MEASURES) as Measure[]).withDefault("delayDeltaS");

function valueOf({ delayS, taxiS, slotOutcome }: ResultOf<typeof FlightFigures>, measure: Measure): string {
  if (measure === "slotDeviationDeltaS") return formatSignedDuration(slotOutcome?.deviationS);
  return formatDuration(measure === "delayDeltaS" ? delayS : taxiS);
}

/** The flights that gained and lost most between the baseline and another run. */
export function FlightChanges(compared: Compared): ReactNode {
  const { baseline, other, chooser } = usePair(compared);
  const [measure, setMeasure] = useQueryState("measure", measureParser);
  const differences = useData(
    FlightDifferences,
    { baselineId: baseline.id, otherId: other.id, orderBy: measure },
    { live: false },
  );
  const actions = (
    <>
      {chooser}
      <ChoiceField
        size="xs"
        aria-label="Measure of gain and loss"
        choices={choicesOf(MEASURES)}
        value={measure}
        onChange={(value) => void setMeasure(value)}
      />
    </>
  );
  return (
    <Panel
      title="Flights that gained and lost most"
      description={`${MEASURES[measure]} in “${other.label}” against the baseline. A flight opens in both replays.`}
      actions={actions}
      flush
    >
      <Await what="the flights" from={differences}>
        {({ compareRuns: { flights } }) => (
          <>
            <Columns>
              <Changes
                title="Gained"
                measure={measure}
                changes={flights.gained.nodes.filter((change) => (change[measure] ?? 0) < 0)}
              />
              <Changes
                title="Lost"
                measure={measure}
                changes={flights.lost.nodes.filter((change) => (change[measure] ?? 0) > 0)}
              />
            </Columns>
            {flights.onlyInBaseline.length + flights.onlyInOther.length > 0 && (
              <Text size="xs" c="dimmed" px="md" py="xs">
                Flights in one run only are left out: {formatNumber(flights.onlyInBaseline.length)} of the
                baseline, and {formatNumber(flights.onlyInOther.length)} of the other.
              </Text>
            )}
          </>
        )}
      </Await>
    </Panel>
  );
}

function Changes({
  title,
  measure,
  changes,
}: {
  title: string;
  measure: Measure;
  changes: readonly ResultOf<typeof FlightChange>[];
}): ReactNode {
  const showInReplay = useShowInReplay();
  if (changes.length === 0) {
    return (
      <Text size="sm" c="dimmed" px="md" py="sm">
        No flight {title.toLowerCase()} anything.
      </Text>
    );
  }
  return (
    <DataTable
      label={`Flights that ${title.toLowerCase()} most`}
      rows={changes}
      columns={[
        {
          header: title,
          cell: ({ id, callsign, windowChange }) => (
            <>
              <TextButton onClick={() => showInReplay(id)}>{callsign}</TextButton>{" "}
              {windowChange && (
                <Pill tone={windowChange === "GAINED" ? "good" : "bad"}>
                  {windowChange === "GAINED" ? "Slot won" : "Slot lost"}
                </Pill>
              )}
            </>
          ),
        },
        { header: "Baseline", numeric: true, cell: ({ baseline }) => valueOf(baseline, measure) },
        { header: "This run", numeric: true, cell: ({ other }) => valueOf(other, measure) },
        { header: "Change", numeric: true, cell: (change) => <b>{formatSignedDuration(change[measure])}</b> },
      ]}
    />
  );
}
