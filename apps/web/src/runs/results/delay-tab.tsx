import { Stack } from "@mantine/core";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { type ReactNode, useMemo } from "react";
import { useLayout } from "../../api/files.ts";
import { Chart } from "../../charts/chart.tsx";
import { Await } from "../../components/await.tsx";
import { ChoiceField, choicesOf } from "../../components/fields.tsx";
import { Columns } from "../../components/layout.tsx";
import { PALETTE } from "../../theme/colors.ts";
import {
  DELAY_GROUPS,
  delayByCauseFigure,
  delayByHourFigure,
  delayByLoadFigure,
  type DelayGroup,
  taxiTimesFigure,
} from "../figures/delay-figures.ts";
import { Breakdowns } from "./breakdowns.tsx";
import type { ResultProps } from "./run-results.tsx";
import { WaitingMap } from "./waiting-map.tsx";

const groupParser = parseAsStringLiteral(Object.keys(DELAY_GROUPS) as DelayGroup[]).withDefault(
  "departureDelayParts",
);

export function DelayTab({ summary: { statistics }, airportId, clock }: ResultProps): ReactNode {
  const [group, setGroup] = useQueryState("of", groupParser);
  const byHour = useMemo(() => delayByHourFigure(statistics, group, clock), [statistics, group, clock]);
  const [byCause, byLoad, taxiOut, taxiIn] = useMemo(
    () => [
      delayByCauseFigure(statistics),
      delayByLoadFigure([
        { label: "Departures with no slot", color: PALETTE.blue, points: statistics.delayByLoad },
      ]),
      taxiTimesFigure("out", statistics.taxiOut),
      taxiTimesFigure("in", statistics.taxiIn),
    ],
    [statistics],
  );
  const groupChoice = (
    <ChoiceField
      size="xs"
      aria-label="Flights to show by hour"
      choices={choicesOf(DELAY_GROUPS)}
      value={group}
      onChange={(value) => void setGroup(value)}
    />
  );
  return (
    <Stack>
      <Chart figure={byHour} controls={groupChoice} />
      <Columns>
        <Chart figure={byCause} />
        <Chart figure={byLoad} />
      </Columns>
      <Await what="the map" from={useLayout(airportId)}>
        {(airport) => <WaitingMap airport={airport} places={statistics.waitingPlaces} />}
      </Await>
      <Columns>
        <Chart figure={taxiOut} />
        <Chart figure={taxiIn} />
      </Columns>
      <Breakdowns statistics={statistics} clock={clock} />
    </Stack>
  );
}
