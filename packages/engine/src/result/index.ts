export * from "./planned-day.ts";
