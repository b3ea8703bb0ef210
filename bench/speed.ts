// npm run bench [-- --repeats N --write]: CPU time and peak memory of the whole `offblock simulate` process.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import type { Strategy } from "@offblock/engine/scenario";
import { readAirport, readTraffic, writeTrafficCsv } from "@offblock/formats";
import { cdgDay, demoDay, SCRATCH, type Day } from "./harness/days.ts";
import { liveMemoryOf } from "./harness/live-memory.ts";
import { MACHINE, report, table } from "./harness/report.ts";
import { simulateJob, type Measured } from "./harness/simulate.ts";

const { values } = parseArgs({
  options: { repeats: { type: "string", default: "5" }, write: { type: "boolean" } },
});
const repeats = Number(values.repeats);

async function tenTimes(day: Day): Promise<Day> {
  const { airport } = await readAirport(fs.readFileSync(day.airport));
  const { traffic } = await readTraffic(fs.readFileSync(day.traffic), airport);
  const flights = Array.from({ length: 10 }, (_, index) =>
    traffic.flights.map((flight) => {
      const later = (timeS: number | null): number | null => (timeS === null ? null : timeS + index * 86_400);
      return {
        ...flight,
        id: `${flight.id}/${index + 1}`,
        readyS: flight.readyS + index * 86_400,
        slotS: later(flight.slotS),
        recordedBlockS: later(flight.recordedBlockS),
        recordedRunwayS: later(flight.recordedRunwayS),
      };
    }),
  ).flat();
  const file = path.join(SCRATCH, "ten-days.csv");
  fs.writeFileSync(file, writeTrafficCsv({ ...traffic, flights }));
  return { ...day, name: `${day.name} × 10`, traffic: file };
}

async function row(day: Day, strategy: Strategy, runCount: number): Promise<string[]> {
  const runs: Measured[] = [];
  while (runs.length < runCount) runs.push(await simulateJob({ day, settings: { strategy } }));
  const spread = (values: number[], digits: number): string => {
    const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(digits));
    return `${sorted[sorted.length >> 1]} (${sorted[0]}–${sorted.at(-1)})`;
  };
  const { departures, arrivals } = runs[0].statistics.metrics;
  console.error(`${day.name} ${strategy} done`);
  return [
    day.name,
    `\`${strategy}\``,
    `${(departures ?? 0) + (arrivals ?? 0)}`,
    `${runCount}`,
    spread(
      runs.map(({ cpuS }) => cpuS),
      1,
    ),
    spread(
      runs.map(({ peakMb }) => peakMb),
      0,
    ),
  ];
}

const day = cdgDay() ?? (await demoDay());
const rows = [];
for (const strategy of ["FCFS", "BB.CAT", "GA.CAT", "LNS"] as const)
  rows.push(await row(day, strategy, repeats));
const tenDays = await tenTimes(day);
for (const strategy of ["FCFS", "BB.CAT"] as const)
  rows.push(await row(tenDays, strategy, Math.min(repeats, 3)));
await report(
  "speed",
  `${table(["Day", "Strategy", "Flights", "Runs", "CPU time, s", "Peak memory, MB"], rows, 2)}\n\nMedian (least–most), on ${MACHINE}.`,
);

const memoryRows = [];
for (const each of [day, tenDays]) {
  const { flights, resultMb, workingMb } = await liveMemoryOf(each, "BB.CAT");
  memoryRows.push([each.name, `${flights}`, resultMb.toFixed(0), workingMb.toFixed(0)]);
}
await report("memory", table(["Day", "Flights", "Result, MB", "Planner, MB"], memoryRows, 1));
