import { Text } from "@mantine/core";
import type { FlightResult } from "@offblock/engine/result";
import type { ReactNode } from "react";
import { useFlights } from "../../api/files.ts";
import { Await } from "../../components/await.tsx";
import { DataTable } from "../../components/data-table.tsx";
import { TextButton } from "../../components/links.tsx";
import { Panel } from "../../components/panel.tsx";
import { MISS_CAUSES } from "../../flights/missed-slot.ts";
import { formatNumber, formatSignedDuration } from "../../format/quantities.ts";
import { useShowInReplay } from "../../replay/use-replay-state.ts";
import type { ResultProps } from "./run-results.tsx";

const MOST_SHOWN = 100;

export function MissedSlots(props: ResultProps): ReactNode {
  const { all, missCauses } = props.summary.statistics.slots;
  const causes = missCauses
    .filter(({ count }) => count > 0)
    .map(({ cause, count }) => `${MISS_CAUSES[cause]}: ${formatNumber(count)}.`);
  if (causes.length === 0) {
    return (
      <Panel title="Missed slots">
        <Text size="sm" c="dimmed">
          {all.slots === 0
            ? "No flight of this day has a slot. To study slots, add the modification “Regulate departures” to the scenario."
            : "None: every regulated flight took off inside its window."}
        </Text>
      </Panel>
    );
  }
  const more =
    all.before + all.after > MOST_SHOWN ? ` These are the ${MOST_SHOWN} worst; the Flights tab has all.` : "";
  return (
    <Panel
      title="Missed slots"
      description={`${causes.join(" ")} Choose a flight to see why, in the replay.${more}`}
      flush
    >
      <MissedFlights {...props} />
    </Panel>
  );
}

function MissedFlights({ runId, clock }: ResultProps): ReactNode {
  const showInReplay = useShowInReplay();
  const offS = ({ slotOutcome }: FlightResult): number => Math.abs(slotOutcome?.deviationS ?? 0);
  return (
    <Await what="the flights" from={useFlights(runId)}>
      {(flights) => (
        <DataTable
          label="Flights that missed their slot"
          maxHeight={340}
          rows={flights
            .filter(({ slotOutcome }) => slotOutcome?.missCause)
            .sort((a, b) => offS(b) - offS(a))
            .slice(0, MOST_SHOWN)}
          columns={[
            {
              header: "Flight",
              cell: (flight) => (
                <TextButton onClick={() => showInReplay(flight)}>{flight.callsign}</TextButton>
              ),
            },
            {
              header: "Cause",
              cell: ({ slotOutcome }) => slotOutcome?.missCause && MISS_CAUSES[slotOutcome.missCause],
            },
            { header: "Stand", cell: ({ stand }) => stand },
            { header: "Runway", cell: ({ runway }) => runway },
            { header: `Ready (${clock.zone})`, numeric: true, cell: ({ readyS }) => clock.seconds(readyS) },
            { header: "Slot", numeric: true, cell: ({ slotS }) => clock.seconds(slotS) },
            { header: "Take-off", numeric: true, cell: ({ runwayS }) => clock.seconds(runwayS) },
            {
              header: "Take-off − slot",
              numeric: true,
              cell: ({ slotOutcome }) => formatSignedDuration(slotOutcome?.deviationS),
            },
          ]}
        />
      )}
    </Await>
  );
}
