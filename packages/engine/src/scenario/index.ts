export * from "./modifications.ts";
export * from "./scenario.ts";
export * from "./settings.ts";
