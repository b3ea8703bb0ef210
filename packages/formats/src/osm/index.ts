export { drawAeroways } from "./draw-aeroways.ts";
export { geoJsonAeroways } from "./geojson-aeroways.ts";
export { overpassAeroways } from "./overpass-aeroways.ts";
export { xmlAeroways } from "./xml-aeroways.ts";
