export type * from "./airport.ts";
