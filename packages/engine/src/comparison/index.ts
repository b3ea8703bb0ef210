export * from "./compare-runs.ts";
export * from "./flight-differences.ts";
export * from "./scenario-differences.ts";
