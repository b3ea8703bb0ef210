import type { FlightResult } from "@offblock/engine/result";
import { TextButton } from "../components/links.tsx";
import { Pill } from "../components/tones.tsx";
import type { VirtualColumn } from "../components/virtual-table.tsx";
import type { DayClock } from "../format/day-clock.ts";
import { formatNumber, formatSigned } from "../format/quantities.ts";
import { MISS_CAUSES } from "./missed-slot.ts";

type Column = VirtualColumn<FlightResult>;
type Read<Value> = (flight: FlightResult) => Value | null;

export function flightColumns(clock: DayClock, open: (id: string) => void): Column[] {
  const text = (id: string, header: string, width: number, value: Read<string>): Column => ({
    id,
    header,
    width,
    value,
  });
  const time = (id: string, header: string, help: string, value: Read<number>): Column => ({
    id,
    header,
    help,
    value,
    width: 92,
    numeric: true,
    cell: (flight) => (value(flight) === null ? null : clock.seconds(value(flight))),
  });
  const seconds = (
    id: string,
    header: string,
    help: string,
    value: Read<number>,
    format = formatNumber,
  ): Column => ({
    ...time(id, `${header} (s)`, help, value),
    width: 40 + 6 * header.length,
    cell: (flight) => (value(flight) === null ? null : format(value(flight))),
  });
  return [
    {
      ...text("callsign", "Callsign", 84, (flight) => flight.callsign),
      cell: ({ id, callsign }) => <TextButton onClick={() => open(id)}>{callsign}</TextButton>,
    },
    text("movement", "Kind", 46, (flight) => flight.movement),
    text("type", "Type", 66, (flight) => flight.aircraftType ?? `Wake ${flight.wake}`),
    text("stand", "Stand", 56, (flight) => flight.stand),
    text("runway", "Runway", 62, (flight) => flight.runway),
    time("ready", "Ready", "Earliest off-block time, or planned landing time", (flight) => flight.readyS),
    time("block", "Off/in-block", "Off-block or in-block time", (flight) => flight.blockS),
    time("onRunway", "On runway", "Take-off or landing time", (flight) => flight.runwayS),
    seconds("delay", "Delay", "Time lost against taxiing alone", (flight) => flight.delayS),
    time("slot", "Slot", "Regulated take-off time", (flight) => flight.slotS),
    seconds(
      "deviation",
      "Deviation",
      "Take-off time − slot",
      (flight) => flight.slotOutcome?.deviationS ?? null,
      formatSigned,
    ),
    {
      ...text(
        "outcome",
        "Slot outcome",
        122,
        ({ slotOutcome }) => slotOutcome && (slotOutcome.missCause ?? "IN"),
      ),
      cell: ({ slotOutcome }) =>
        slotOutcome &&
        (slotOutcome.missCause ? (
          <Pill tone="bad">{MISS_CAUSES[slotOutcome.missCause]}</Pill>
        ) : (
          <Pill tone="good">In the window</Pill>
        )),
    },
  ];
}
