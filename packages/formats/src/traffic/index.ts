export { completeFlights, flightsOf, type CompletedFlights } from "./allocation/complete-flights.ts";
export { isHeading } from "./columns/headers.ts";
export { TRAFFIC_FIELDS, type ColumnMapping, type TrafficField } from "./fields.ts";
export { listFlights, noFlight, type Findings, type FlightList, type Reading } from "./list-flights.ts";
export * from "./options.ts";
export { ASSUMPTIONS } from "./rows/listed-flight.ts";
export { Tally } from "./rows/tally.ts";
export { hasFixedFields, type TrafficSource } from "./source.ts";
