import type { FlightResult } from "../result/index.ts";
import { distributionOf, type Distribution } from "./distribution.ts";
import { taxiTimeS } from "./flight-figures.ts";

export interface TaxiTimes {
  readonly simulated: Distribution;
  /** Over the flights that have both their block and runway time on record; null if none has. */
  readonly recorded: Distribution | null;
  /** Simulated − recorded, flight by flight. */
  readonly error: Distribution | null;
}

export function taxiTimes(flights: readonly FlightResult[]): TaxiTimes {
  const pairs = flights.flatMap((flight) => {
    const { recordedBlockS: blockS, recordedRunwayS: runwayS } = flight;
    return blockS === null || runwayS === null ? [] : [[taxiTimeS(flight), taxiTimeS({ blockS, runwayS })]];
  });
  return {
    simulated: distributionOf(flights.map(taxiTimeS)),
    recorded: pairs.length === 0 ? null : distributionOf(pairs.map(([, recordedS]) => recordedS)),
    error:
      pairs.length === 0
        ? null
        : distributionOf(pairs.map(([simulatedS, recordedS]) => simulatedS - recordedS)),
  };
}
