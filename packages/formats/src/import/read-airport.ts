import type { Airport } from "@offblock/engine/airport";
import { reportAirport } from "../airport/index.ts";
import { readEnacMap } from "../enac/index.ts";
import { isRecord } from "../file/index.ts";
import { ImportError, Notes } from "../report/index.ts";
import { FILE_KINDS } from "./detect-file.ts";
import { noteEncoding } from "./encoding-note.ts";
import { recognise, type Recognised } from "./recognise.ts";
import type { AirportImport, AirportOptions } from "./results.ts";
import { trafficSourceOf } from "./traffic-source.ts";

export async function readAirport(bytes: Uint8Array, options: AirportOptions = {}): Promise<AirportImport> {
  const notes = new Notes();
  const file = await recognise(bytes);
  noteEncoding(file, notes);
  const airport = await airportOf(file, options, notes);
  return { airport, report: reportAirport(airport, FILE_KINDS[file.form].format as "enac", notes) };
}

async function airportOf(file: Recognised, _options: AirportOptions, notes: Notes): Promise<Airport> {
  switch (file.form) {
    case "enac-map":
      return readEnacMap(file.text, notes);
    case "offblock-airport":
      return (await import("../document/index.ts")).checkAirport(file.json);
    case "scenario-file":
      return (await import("../document/index.ts")).checkAirport(
        isRecord(file.json) ? file.json.airport : null,
      );
    case "geojson":
      return (await import("../geojson/index.ts")).readOwnGeoJson(file.json, notes);
    default:
      await trafficSourceOf(file);
      throw new ImportError("WRONG_KIND", "This file is a table of traffic, not an airport's layout.");
  }
}
