import { useMemo } from "react";
import { useFlights, useLayout, useTracks } from "../api/files.ts";
import type { Pending } from "../api/use-data.ts";
import type { ReplayDay } from "./traffic-layer.ts";

export function useReplayDay(runId: string, airportId: string): Pending<ReplayDay> {
  const parts = [useLayout(airportId), useFlights(runId), useTracks(runId)] as const;
  const [airport, flights, tracks] = [parts[0].data, parts[1].data, parts[2].data];
  const data = useMemo(
    () =>
      airport &&
      flights &&
      tracks && {
        airport,
        flightsById: new Map(flights.map((flight) => [flight.id, flight])),
        tracksById: new Map(tracks.map((track) => [track.flightId, track])),
      },
    [airport, flights, tracks],
  );
  return {
    data,
    error: parts.find(({ error }) => error)?.error,
    retry: () => parts.forEach(({ retry }) => retry()),
  };
}
