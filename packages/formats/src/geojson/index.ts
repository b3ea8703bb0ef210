export { isOwnGeoJson, readOwnGeoJson } from "./read-own-geojson.ts";
