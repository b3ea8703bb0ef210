export { Axis } from "./axis.ts";
export * from "./polyline.ts";
export * from "./vectors.ts";
