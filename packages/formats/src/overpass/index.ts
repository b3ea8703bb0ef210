export { fetchAeroways, type OverpassOptions } from "./fetch-aeroways.ts";
