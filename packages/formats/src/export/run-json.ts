import { summarizeRun, type FlightResult, type RunSummary } from "@offblock/engine/result";

/** A run's summary and its flights. Tracks have their own export. */
export function writeRunJson(result: RunSummary & { readonly flights: readonly FlightResult[] }): string {
  return `${JSON.stringify({ ...summarizeRun({ ...result, tracks: [] }), flights: result.flights })}\n`;
}
