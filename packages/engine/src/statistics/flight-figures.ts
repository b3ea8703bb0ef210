import { performanceOf } from "../aircraft/index.ts";
import type { FlightResult } from "../result/index.ts";

export const CO2_KG_PER_FUEL_KG = 3.15;

export const isDeparture = (flight: FlightResult): boolean => flight.movement === "DEP";
export const isArrival = (flight: FlightResult): boolean => flight.movement === "ARR";
export const isUnregulatedDeparture = (flight: FlightResult): boolean =>
  isDeparture(flight) && flight.slotS === null;

/** Off-block to the start of the take-off roll, or the landing threshold to in-block. */
export function taxiTimeS(flight: Pick<FlightResult, "blockS" | "runwayS">): number {
  return Math.abs(flight.runwayS - flight.blockS);
}

/** Engines count as running whenever the aircraft is off its stand. */
export function taxiFuelKg(
  flight: Pick<FlightResult, "blockS" | "runwayS" | "aircraftType" | "wake">,
): number {
  return (taxiTimeS(flight) / 60) * performanceOf(flight).taxiFuelKgPerMin;
}
