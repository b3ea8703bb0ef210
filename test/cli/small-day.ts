import fs from "node:fs";
import path from "node:path";
import { generateTraffic, singleRunwayAirport } from "@offblock/engine/synthetic";
import { writeAirportGeoJson, writeTrafficCsv } from "@offblock/formats/export";

export const SMALL_DAY = ["--airport", "airport.geojson", "--traffic", "traffic.csv"];

/** Writes the files that SMALL_DAY names: a busy hour at a small airport, which takes a moment to plan. */
export function writeSmallDay(folder: string) {
  const airport = singleRunwayAirport();
  const traffic = generateTraffic(airport, { flights: 20, slots: 5, fromS: 8 * 3600, toS: 9 * 3600 });
  fs.writeFileSync(path.join(folder, "airport.geojson"), writeAirportGeoJson(airport));
  fs.writeFileSync(path.join(folder, "traffic.csv"), writeTrafficCsv(traffic));
  return { airport, traffic };
}

/** File name to text. */
export function readFolder(folder: string): Record<string, string> {
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}
