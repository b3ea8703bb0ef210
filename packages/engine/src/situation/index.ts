export type * from "./situation.ts";
