import type { TrafficDay } from "@offblock/engine/traffic";
import { writeCsv } from "../csv/index.ts";

const HEADER = [
  ...["id", "callsign", "movement", "type", "wake", "airline", "registration", "stand", "runway"],
  ...["ready_s", "slot_s", "recorded_block_s", "recorded_runway_s"],
  ...["assumed", "date", "time_zone", "synthetic"],
];

/** Offblock's plain traffic CSV, which `readTraffic` reads back unchanged. */
export function writeTrafficCsv({ flights, date, timeZone, synthetic }: TrafficDay): string {
  const rows = flights.map((flight) => [
    ...[flight.id, flight.callsign, flight.movement, flight.aircraftType, flight.wake, flight.airline],
    ...[flight.registration, flight.stand, flight.runway],
    ...[flight.readyS, flight.slotS, flight.recordedBlockS, flight.recordedRunwayS],
    ...[flight.assumed.join(" "), date, timeZone, synthetic],
  ]);
  return writeCsv([HEADER, ...rows]);
}
