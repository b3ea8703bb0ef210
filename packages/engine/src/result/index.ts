export * from "./planned-day.ts";
export * from "./run-result.ts";
