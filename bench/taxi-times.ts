// Holds simulated FCFS taxi times against recorded ones, and prints the table of docs/validation.md.
// Usage: npm run bench:taxi-times [-- AIRPORT TRAFFIC]
import fs from "node:fs";
import path from "node:path";
import type { Airport } from "@offblock/engine/airport";
import type { FlightResult } from "@offblock/engine/result";
import { simulate } from "@offblock/engine/run";
import { readAirport, readTraffic } from "@offblock/formats";

const DATA = process.env.OFFBLOCK_BENCH_DATA ?? path.resolve(import.meta.dirname, "../../shared/data");
const DAYS = ["KJFK", "KRSW"].map((code) => [
  path.join(DATA, "aptdat", `${code}.dat`),
  path.join(DATA, "flights", `${code}_2008-04-17_bts.csv`),
]);

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

function correlation(xs: readonly number[], ys: readonly number[]): number {
  const covariance = (a: readonly number[], b: readonly number[]): number =>
    mean(a.map((value, i) => value * b[i])) - mean(a) * mean(b);
  return covariance(xs, ys) / Math.sqrt(covariance(xs, xs) * covariance(ys, ys));
}

/** Minutes between stand and runway, for the flights that have both times on record. */
function taxiMinutes(flights: readonly FlightResult[]): {
  recorded: number[];
  simulated: number[];
  unimpeded: number[];
} {
  const known = flights.flatMap(({ recordedBlockS, recordedRunwayS, blockS, runwayS, unimpededS }) =>
    recordedBlockS === null || recordedRunwayS === null
      ? []
      : [[recordedRunwayS - recordedBlockS, runwayS - blockS, unimpededS]],
  );
  const [recorded, simulated, unimpeded] = [0, 1, 2].map((i) =>
    known.map((times) => Math.abs(times[i]) / 60),
  );
  return { recorded, simulated, unimpeded };
}

async function fcfsFlights(
  airport: Airport,
  trafficFile: string,
  configuration: string,
): Promise<readonly FlightResult[]> {
  const { traffic } = await readTraffic(fs.readFileSync(trafficFile), airport, { configuration });
  return simulate({ airport, traffic, scenario: { settings: { strategy: "FCFS" } } }).flights;
}

async function printRows([airportFile, trafficFile]: readonly string[]): Promise<void> {
  const { airport } = await readAirport(fs.readFileSync(airportFile));
  const runs: (readonly FlightResult[])[] = [];
  for (const { name } of airport.configurations) runs.push(await fcfsFlights(airport, trafficFile, name));
  for (const [movement, label] of [
    ["DEP", "out"],
    ["ARR", "in"],
  ]) {
    const byConfiguration = runs.map((flights) =>
      taxiMinutes(flights.filter((flight) => flight.movement === movement)),
    );
    const [{ recorded, simulated, unimpeded }] = byConfiguration;
    if (recorded.length === 0) continue;
    const spread = (values: number[]): string =>
      [0.1, 0.5, 0.9].map((share) => percentile(values, share).toFixed(1)).join(" / ");
    const means = byConfiguration.map((each) => mean(each.simulated));
    const cells = [
      `${airport.icao ?? airport.name} taxi-${label}`,
      recorded.length,
      ...[recorded, simulated, unimpeded].map((values) => mean(values).toFixed(1)),
      spread(recorded),
      spread(simulated),
      correlation(recorded, simulated).toFixed(2),
      `${Math.min(...means).toFixed(1)} to ${Math.max(...means).toFixed(1)}`,
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}

const days = process.argv.length > 3 ? [process.argv.slice(2)] : DAYS;
if (days.flat().every((file) => fs.existsSync(file))) {
  const header = [
    "Minutes",
    "Flights",
    "Recorded mean",
    "Simulated mean",
    "Unimpeded mean",
    "Recorded 10 / 50 / 90 %",
    "Simulated 10 / 50 / 90 %",
    "Correlation",
    "Simulated mean, any configuration",
  ];
  console.log(`| ${header.join(" | ")} |\n|${" --- |".repeat(header.length)}`);
  for (const day of days) await printRows(day);
} else {
  console.error("The files are not there. Give an airport and a traffic file with recorded times.");
  process.exitCode = 1;
}
