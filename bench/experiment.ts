// npm run bench:experiment [-- --runs N --repeats N]: how much sooner an experiment ends on two cores than on one.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { CLI, succeed } from "../test/cli/offblock.ts";

const { values } = parseArgs({
  options: { runs: { type: "string", default: "24" }, repeats: { type: "string", default: "3" } },
});

// One thread is not one core: V8 collects garbage and compiles on threads of its own. So both are measured.
const canPin = spawnSync("taskset", ["-c", "0,1", "true"]).status === 0;
const pinnedTo = (cores: string): string[] => (canPin ? ["taskset", "-c", cores, ...CLI] : CLI);
const SET_UPS = [
  ...(canPin ? [{ name: "One core, one thread", command: pinnedTo("0"), threads: 1 }] : []),
  { name: "Two cores, one thread", command: pinnedTo("0,1"), threads: 1 },
  { name: "Two cores, two threads", command: pinnedTo("0,1"), threads: 2 },
];

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "offblock-bench-"));
try {
  await succeed(["demo", "--out", "."], { cwd });
  const experiment = {
    airport: "airport.geojson",
    traffic: "traffic.csv",
    scenario: { settings: { strategy: "BB.CAT", latePushbackPercent: 20 } },
    seeds: Number(values.runs),
  };
  fs.writeFileSync(path.join(cwd, "experiment.json"), JSON.stringify(experiment));

  const timesS = SET_UPS.map((): number[] => []);
  for (let repeat = 0; repeat < Number(values.repeats); repeat++) {
    for (const [i, { command, threads }] of SET_UPS.entries()) {
      const startedAt = performance.now();
      await succeed(["experiment", "experiment.json", "--threads", String(threads)], { cwd, command });
      timesS[i].push((performance.now() - startedAt) / 1000);
    }
  }

  const medians = timesS.map((times) => times.sort((a, b) => a - b)[times.length >> 1]);
  console.log(`${values.runs} BB.CAT runs of the demo day, whole process, median of ${values.repeats}.`);
  console.log(`${os.cpus()[0].model}, Node ${process.versions.node}.\n`);
  console.log("| Set-up | Seconds | Least to most | Speed against the first |\n|---|--:|--:|--:|");
  for (const [i, { name }] of SET_UPS.entries()) {
    const spread = `${timesS[i][0].toFixed(1)} to ${timesS[i].at(-1)!.toFixed(1)}`;
    console.log(
      `| ${name} | ${medians[i].toFixed(1)} | ${spread} | ${(medians[0] / medians[i]).toFixed(2)} |`,
    );
  }
} finally {
  fs.rmSync(cwd, { recursive: true, force: true });
}
