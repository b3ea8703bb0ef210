export { centreOf, isOnGlobe, Projection, type Position } from "./projection.ts";
