import { AIRCRAFT_TYPES } from "@offblock/engine/aircraft";
import { previewTraffic, readAirport, readTraffic } from "@offblock/formats";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { expectCleanRun, hasRealData, realFile } from "../formats/real-data.ts";

const MANCHESTER = "flights/EGCC_2011_gm_benchmark.txt";

describe.skipIf(!hasRealData)("real traffic", () => {
  test.each([
    [
      "aptdat/KJFK.dat",
      "flights/KJFK_2008-04-17_bts.csv",
      {},
      { rows: 678, departures: 340, arrivals: 336, skipped: 2 },
    ],
    ["aptdat/KRSW.dat", "flights/KRSW_2008-04-17_bts.csv", {}, { rows: 188, departures: 94, arrivals: 94 }],
    [
      "osm/KSFO_drawn.geojson",
      "flights/KSFO_2025-07-28_gates.csv",
      {},
      { rows: 1139, departures: 573, arrivals: 566 },
    ],
    [MANCHESTER, MANCHESTER, { day: "2011-08-31" }, { rows: 3495, accepted: 538, timeZone: "Europe/London" }],
  ])("%s with %s needs no mapping, and passes the referee", async (layout, flights, options, counts) => {
    const { airport } = await readAirport(realFile(layout));
    const { traffic, report } = await readTraffic(realFile(flights), airport, options);
    expect(report).toMatchObject({ ...counts, rejected: 0 });
    for (const strategy of ["FCFS", "BB.CAT"]) expectCleanRun(airport, traffic, strategy);
  });

  test.each([
    ["flights/KORD_2008-04-17_bts.csv", { rows: 2069, accepted: 2058, skipped: 11 }],
    ["flights/KIND_2008-04-17_bts.csv", { rows: 248, accepted: 247, skipped: 1 }],
    ["flights/KJFK_2011-07-15_UA_bts_web.csv", { rows: 13, departures: 13, date: "2011-07-15" }],
  ])("%s is read with no airport", async (file, counts) => {
    expect((await previewTraffic(realFile(file), null)).report).toMatchObject({ ...counts, rejected: 0 });
  });

  test("the table of types agrees with two public ones", () => {
    const rowsOf = (file) => {
      const [header, ...rows] = Papa.parse<string[]>(realFile(file).toString()).data;
      return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
    };
    const [faa, community] = [
      rowsOf("types/faa_aircraft_characteristics.csv"),
      rowsOf("types/vrs_model_types.csv"),
    ];
    const doubts = AIRCRAFT_TYPES.flatMap(({ icao, wake, spanM }) => {
      const listed = faa.filter((row) => row.ICAO_Code === icao);
      const wakes = [
        ...listed.flatMap((row) =>
          row.ICAO_WTC.replace("Super", "J")
            .split("/")
            .map((word) => word[0]),
        ),
        ...community.filter((row) => row.ICAO === icao).flatMap((row) => row.WakeTurbulenceCode.split("/")),
      ];
      const spansM = listed
        .flatMap((row) => [
          row.Wingspan_ft_without_winglets_sharklets,
          row.Wingspan_ft_with_winglets_sharklets,
        ])
        .filter(Number)
        .map((feet) => 0.3048 * Number(feet));
      const isSpanOff = spansM.length > 0 && spansM.every((each) => Math.abs(each / spanM - 1) > 0.05);
      return [...(wakes.includes(wake) ? [] : [`${icao} wake`]), ...(isSpanOff ? [`${icao} span`] : [])];
    });
    // For these five the FAA's span seems to be another variant's, such as the 747-300's for the 747-400.
    expect(doubts).toEqual(["B744 span", "E75L span", "E75S span", "AT75 span", "SF34 span"]);
  });
});
