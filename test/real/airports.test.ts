import { RouteFinder } from "@offblock/engine/routes";
import { generateTraffic } from "@offblock/engine/synthetic";
import { readAirport, writeAirportGeoJson } from "@offblock/formats";
import { describe, expect, test } from "vitest";
import { expectCleanRun, hasRealData, realFile } from "../formats/real-data.ts";

const MANY = "aptdat/multi_32_airports.dat";

describe.skipIf(!hasRealData)("real layouts", () => {
  test.each([
    ["enac/lfpg_map.txt", undefined, 4, 500, 400],
    ["osm/LFPG.overpass.json", undefined, 4, 500, 400],
    ["osm/LSZH.overpass.json", undefined, 3, 250, 400],
    ["osm/ELLX.overpass.json", undefined, 1, 100, 200],
    ["osm/LFPO.geojson", undefined, 3, 150, 400],
    ["osm/KSFO_drawn.geojson", undefined, 4, 230, 400],
    ["aptdat/KJFK.dat", undefined, 4, 220, 400],
    ["aptdat/KRSW.dat", undefined, 1, 39, 200],
    ["flights/EGCC_2011_gm_benchmark.txt", undefined, 2, 148, 300],
    [MANY, "KBJC", 3, 30, 100],
    [MANY, "KBIX", 1, 24, 60],
    [MANY, "YBLT", 3, 40, 60],
  ])(
    "%s (case %#) imports, and a generated day on it passes the referee",
    async (file, airportCode, runways, leastStands, flights) => {
      const { airport, report } = await readAirport(realFile(file), { airportCode });
      expect(report.runways).toBe(runways);
      expect(report.stands).toBeGreaterThanOrEqual(leastStands);
      expect(report.usableStands / report.stands).toBeGreaterThanOrEqual(0.95);

      // The report's quick search has to agree with the router.
      const finder = new RouteFinder(airport);
      const uses = airport.configurations.flatMap((configuration) => configuration.uses);
      const serves = (stand, wanted) =>
        uses.some(
          ({ movement, runway }) =>
            movement === wanted &&
            finder.unimpededS({ movement, stand, runway, wake: "L", aircraftType: "C172" }) !== null,
        );
      expect(
        airport.stands.map(({ id }) => id).filter((id) => !serves(id, "DEP") || !serves(id, "ARR")),
      ).toEqual(report.unreachableStands);

      expect((await readAirport(Buffer.from(writeAirportGeoJson(airport)))).airport).toEqual(airport);
      const traffic = generateTraffic(airport, { flights, slots: flights / 10 });
      for (const strategy of ["FCFS", "BB.CAT"]) expectCleanRun(airport, traffic, strategy);
    },
  );

  test("crossing runways in use together pass the referee", async () => {
    const { airport } = await readAirport(realFile("osm/LSZH.overpass.json"));
    const traffic = generateTraffic(airport, { flights: 400, slots: 40, configuration: "ARR 14 16, DEP 28" });
    for (const strategy of ["FCFS", "BB.CAT"]) expectCleanRun(airport, traffic, strategy);
  });

  test.each([
    ["aptdat/EGKK_no_network.dat", /no taxi network.* only 2 runways and 192 stands/],
    ["osm/EGGW_points_only.geojson", /no runway and no taxi network/],
    [MANY, /holds 24 airports: KBJC, KBIX, YBLT, Y83/],
  ])("%s is refused, with the reason", async (file, reason) => {
    await expect(readAirport(realFile(file))).rejects.toThrow(reason);
  });
});
