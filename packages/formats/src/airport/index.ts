export { reportAirport } from "./report-airport.ts";
export { holdToLimits } from "./hold-to-limits.ts";
