export { readGmTraffic } from "./read-gm-traffic.ts";
export { drawGm } from "./draw-gm.ts";
