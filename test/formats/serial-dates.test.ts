import { readTraffic } from "@offblock/formats";
import { expect, test } from "vitest";
import { bytes, FIELD, readSketch } from "./layouts.ts";

const { airport } = await readSketch(FIELD);

/** Each row is an off-block time and a slot. Day 45720 is 4 March 2025. */
async function read(rows: string[], options = {}) {
  const file = `callsign;movement;EOBT;CTOT\n${rows.map((row, i) => `AF${i};D;${row}\n`).join("")}`;
  const { traffic, report } = await readTraffic(bytes(file), airport, options);
  const times = traffic.flights.map(({ readyS, slotS }) => [readyS, slotS]);
  return { date: traffic.date, times, rejected: report.rejected };
}

test.each([
  ["round and long fractions", ["45720.25;45720.2604166667", "45720.5;"], [21_600, 22_500], [43_200, null]],
  ["decimal commas", ["45720,25;45720,26042", "45720,5;"], [21_600, 22_500], [43_200, null]],
  ["round fractions alone", ["45720.25;45720.275", "45720.5;"], [21_600, 23_760], [43_200, null]],
  ["midnight", ["45720.25;", "45720.9930555556;45721"], [21_600, null], [85_800, 86_400]],
  ["clock times in another column", ["45720.25;0615", "45720.3125;0745"], [21_600, 22_500], [27_000, 27_900]],
])("dates that have lost their format are dates, with %s", async (_, rows, ...times) => {
  expect(await read(rows)).toEqual({ date: "2025-03-04", times, rejected: 0 });
});

test("a zero among them is rejected, and changes no other row", async () => {
  expect(await read(["0;", "45720.3125;"])).toMatchObject({ times: [[27_000, null]], rejected: 1 });
});

test.each([
  ["whole", ["45720;46000", "45721;"], {}, [45_720, 46_000], [45_721, null]],
  ["with tenths", ["45720.5;", "50000;"], {}, [45_720.5, null], [50_000, null]],
  ["of a whole day", ["21600.0625;", "45720.0625;"], {}, [21_600.0625, null], [45_720.0625, null]],
  ["said to be so", ["45720.0625;"], { timeFormat: "seconds" }, [45_720.0625, null]],
])("seconds stay seconds: %s", async (_, rows, options, ...times) => {
  expect(await read(rows, options)).toEqual({ date: null, times, rejected: 0 });
});
