import { Group, Stack, Text, Title } from "@mantine/core";
import type { DelayParts, FlightResult, Wait } from "@offblock/engine/result";
import { Fragment, type ReactNode } from "react";
import { type Fact, Facts } from "../components/facts.tsx";
import { TextButton } from "../components/links.tsx";
import { Notice, Swatch } from "../components/tones.tsx";
import type { DayClock } from "../format/day-clock.ts";
import { formatDuration, formatNumber, formatSignedDuration, inWords } from "../format/quantities.ts";
import { DELAY_PARTS, WAIT_KINDS } from "../theme/colors.ts";
import { explainMiss, MISS_CAUSES, momentOfWait } from "./missed-slot.ts";

interface FlightStoryProps {
  readonly flight: FlightResult;
  readonly flightsById: ReadonlyMap<string, FlightResult>;
  readonly clock: DayClock;
  readonly onMoment: (timeS: number) => void;
  readonly onFlight: (id: string) => void;
}

/** What happened to one flight, and why. */
export function FlightStory(props: FlightStoryProps): ReactNode {
  const { flight, clock } = props;
  const { slotOutcome, delayParts } = flight;
  const parts = Object.entries(DELAY_PARTS).map(([part, { label }]): Fact | false => {
    const partS = delayParts[part as keyof DelayParts];
    return Math.abs(partS) >= 0.5 && [label, formatDuration(partS)];
  });
  return (
    <Stack gap="sm">
      <Text size="sm">{describeRoute(flight)}</Text>
      {slotOutcome?.missCause && (
        <Notice tone="warn" title={`Missed slot: ${MISS_CAUSES[slotOutcome.missCause].toLowerCase()}`}>
          {explainMiss(flight, clock)}
        </Notice>
      )}
      <Section title={`Times (${clock.zone})`}>
        <Facts facts={timesOf(flight, clock)} />
      </Section>
      <Section title={`Delay: ${formatDuration(flight.delayS)}`}>
        <Facts facts={[...parts, ["Taxi time when alone", formatDuration(flight.unimpededS)]]} />
      </Section>
      {flight.waits.length > 0 && (
        <Section title="Waits">
          {flight.waits.map((wait, index) => (
            <WaitLine key={index} wait={wait} {...props} />
          ))}
        </Section>
      )}
      <Section title={`Route: ${formatNumber(flight.taxiDistanceM)} m`}>
        <Text size="sm" c="dimmed">
          {flight.via.join(" › ") || "Unnamed taxiways"}
        </Text>
      </Section>
    </Stack>
  );
}

function describeRoute({
  movement,
  aircraftType,
  wake,
  stand,
  runway,
  access,
  assumed,
}: FlightResult): string {
  const aircraft = aircraftType ? `${aircraftType} (wake ${wake})` : `Wake ${wake} aircraft`;
  const way =
    movement === "DEP"
      ? `from stand ${stand} to runway ${runway} by ${access}`
      : `from runway ${runway} by ${access} to stand ${stand}`;
  const guesses =
    assumed.length > 0 ? ` Assumed on import: ${assumed.map(inWords).join(", ").toLowerCase()}.` : "";
  return `${aircraft} ${way}.${guesses}`;
}

function timesOf(flight: FlightResult, clock: DayClock): (Fact | false)[] {
  const time = (name: string, timeS: number | null): Fact | false =>
    timeS !== null && [name, clock.seconds(timeS)];
  if (flight.movement === "ARR") {
    return [
      time("Planned landing", flight.readyS),
      time("Landing", flight.runwayS),
      time("In-block", flight.blockS),
      time("Landing on record", flight.recordedRunwayS),
      time("In-block on record", flight.recordedBlockS),
    ];
  }
  return [
    time("Ready", flight.readyS),
    time("Target start-up (TSAT)", flight.targetStartUpS),
    time("Off-block", flight.blockS),
    time("Target take-off (TTOT)", flight.targetTakeoffS),
    time("Take-off", flight.runwayS),
    time("Slot", flight.slotS),
    flight.slotOutcome !== null && ["Take-off − slot", formatSignedDuration(flight.slotOutcome.deviationS)],
    time("Off-block on record", flight.recordedBlockS),
    time("Take-off on record", flight.recordedRunwayS),
  ];
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack gap={2}>
      <Title order={3}>{title}</Title>
      {children}
    </Stack>
  );
}

function WaitLine({
  wait,
  flightsById,
  clock,
  onMoment,
  onFlight,
}: FlightStoryProps & { wait: Wait }): ReactNode {
  const { label, color } = WAIT_KINDS[wait.kind];
  return (
    <Group gap={8} wrap="nowrap" align="baseline" py={2}>
      <Swatch color={color} />
      <div>
        <TextButton onClick={() => onMoment(momentOfWait(wait))}>{clock.seconds(wait.fromS)}</TextButton>{" "}
        {label}
        {wait.place && ` (${wait.place})`}, {formatDuration(wait.toS - wait.fromS)}
        {wait.gaveWayTo.map((id, index) => (
          <Fragment key={id}>
            {index === 0 ? ". Gave way to " : ", "}
            <TextButton onClick={() => onFlight(id)}>{flightsById.get(id)?.callsign ?? id}</TextButton>
          </Fragment>
        ))}
      </div>
    </Group>
  );
}
