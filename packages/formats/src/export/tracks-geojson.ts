import type { Airport } from "@offblock/engine/airport";
import type { RunResult } from "@offblock/engine/result";
import { roundTrack } from "../tracks/round-track.ts";
import { coordinatesOf, feature, projectionOf, writeFeatureCollection } from "./geojson.ts";

/** About a centimetre. */
const DECIMALS = 7;

/** A line for each flight, with the time and the phase of each of its points. */
export function writeTracksGeoJson(
  airport: Airport,
  { flights, tracks }: Pick<RunResult, "flights" | "tracks">,
): string {
  const projection = projectionOf(airport);
  const features = flights.map((flight, index) => {
    const { timeS, xM, yM, phase } = roundTrack(tracks[index]);
    const { id, callsign, movement, wake, aircraftType, stand, runway, slotS, blockS, runwayS } = flight;
    const coordinates = xM.map((x, i) => coordinatesOf(projection, { x, y: yM[i] }, DECIMALS));
    return feature("LineString", coordinates, {
      ...{ id, callsign, movement, wake, aircraftType, stand, runway, slotS, blockS, runwayS },
      delayS: flight.delayS,
      slotDeviationS: flight.slotOutcome?.deviationS ?? null,
      timesS: timeS,
      phases: phase,
    });
  });
  const about = { formatVersion: 1, kind: "tracks", origin: airport.origin, credit: airport.credit };
  return writeFeatureCollection({ name: `${airport.name} tracks`, offblock: about }, features);
}
