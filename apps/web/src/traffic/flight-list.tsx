import { Box, Stack, Text } from "@mantine/core";
import type { Assumption, Wake } from "@offblock/engine/traffic";
import { type ReactNode, useMemo } from "react";
import { Chart, type Figure } from "../charts/chart.tsx";
import { hourlyBarsFigure } from "../charts/hourly-bars.ts";
import { Panel } from "../components/panel.tsx";
import { Empty } from "../components/states.tsx";
import { Pill } from "../components/tones.tsx";
import { useSortedRows, type VirtualColumn, VirtualTable } from "../components/virtual-table.tsx";
import { type ListedFlight, SUBSETS, useFlightFilter } from "../flights/flight-filter.tsx";
import type { DayClock } from "../format/day-clock.ts";
import { MOVEMENTS } from "../theme/colors.ts";

/** A flight of a stored day, or of an upload's preview, which also knows its line in the file. */
export interface DemandedFlight extends ListedFlight {
  readonly wake: Wake;
  readonly readyS: number;
  readonly line?: number;
  readonly assumed?: readonly Assumption[];
}

interface FlightListProps {
  readonly flights: readonly DemandedFlight[];
  readonly clock: DayClock;
  /** What the import report says of each line, for a preview. */
  readonly notesByLine?: ReadonlyMap<number, string>;
}

function demandFigure(flights: readonly DemandedFlight[], clock: DayClock): Figure {
  const counts = new Map<string, { hour: number; series: string; value: number }>();
  for (const { readyS, movement } of flights) {
    const hour = Math.floor(readyS / 3600);
    const value = (counts.get(movement + hour)?.value ?? 0) + 1;
    counts.set(movement + hour, { hour, series: MOVEMENTS[movement].label, value });
  }
  return hourlyBarsFigure({
    title: "Hourly demand",
    description: "Departures by the time they are ready to leave the stand, and arrivals by landing time.",
    quantity: "Flights per hour",
    legend: Object.values(MOVEMENTS),
    values: [...counts.values()].sort((a, b) => a.hour - b.hour),
    clock,
  });
}

function columnsOf(
  clock: DayClock,
  notesByLine: FlightListProps["notesByLine"],
): VirtualColumn<DemandedFlight>[] {
  const noteOf = ({ line }: DemandedFlight): string | null => notesByLine?.get(line ?? 0) ?? null;
  const columns: VirtualColumn<DemandedFlight>[] = [
    { id: "callsign", header: "Callsign", width: 84, value: (flight) => flight.callsign },
    { id: "movement", header: "Way", width: 46, value: (flight) => flight.movement },
    { id: "type", header: "Type", width: 52, value: (flight) => flight.aircraftType },
    { id: "wake", header: "Wake", width: 50, value: (flight) => flight.wake },
    { id: "stand", header: "Stand", width: 56, value: (flight) => flight.stand },
    { id: "runway", header: "Runway", width: 62, value: (flight) => flight.runway },
    {
      id: "ready",
      header: "Ready",
      width: 72,
      value: (flight) => flight.readyS,
      cell: ({ readyS }) => clock.minutes(readyS),
    },
    {
      id: "slot",
      header: "Slot",
      width: 72,
      value: (flight) => flight.slotS,
      cell: ({ slotS }) => slotS !== null && clock.minutes(slotS),
    },
  ];
  if (!notesByLine) {
    const assumed = (flight: DemandedFlight): string | null =>
      flight.assumed?.join(", ").replace("readyTime", "ready time") || null;
    return [
      ...columns,
      {
        id: "assumed",
        header: "Assumed",
        help: "What the file left out, and the import filled in",
        width: 120,
        value: assumed,
      },
    ];
  }
  const note = (flight: DemandedFlight): ReactNode =>
    noteOf(flight) && (
      <span title={noteOf(flight) ?? undefined}>
        <Pill tone="warn">{noteOf(flight)}</Pill>
      </span>
    );
  return [
    { id: "line", header: "Line", width: 48, value: (flight) => flight.line ?? null },
    ...columns,
    { id: "note", header: "Note", width: 90, value: noteOf, cell: note },
  ];
}

/** A day's demand by hour, and its flights. */
export function FlightList({ flights, clock, notesByLine }: FlightListProps): ReactNode {
  const demand = useMemo(() => demandFigure(flights, clock), [flights, clock]);
  const columns = useMemo(() => columnsOf(clock, notesByLine), [clock, notesByLine]);
  const { shown, controls } = useFlightFilter(flights, SUBSETS);
  const rows = useSortedRows(shown, columns);
  const zone = (
    <Text size="xs" c="dimmed">
      Times: {clock.zone}
    </Text>
  );
  return (
    <Stack>
      <Chart figure={demand} />
      <Panel title="Flights" actions={zone} flush>
        <Box px="md" pb={6}>
          {controls}
        </Box>
        <VirtualTable label="Flights" rows={rows} columns={columns} height={480} />
        {rows.length === 0 && (
          <Empty title="No flight matches">Clear the search, or widen the filters.</Empty>
        )}
      </Panel>
    </Stack>
  );
}
