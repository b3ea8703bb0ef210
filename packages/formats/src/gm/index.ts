export { readGmTraffic } from "./read-gm-traffic.ts";
