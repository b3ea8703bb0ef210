// npm run baseline: stores what this version promises. Run it for a release; never for one that is already out.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { VERSION } from "@offblock/api/installation";
import { deadEndAirport, generateTraffic } from "@offblock/engine/synthetic";
import { writeTrafficCsv } from "@offblock/formats/export";
import { ROOT, succeed } from "../cli/offblock.ts";
import { download } from "../operations/download.ts";
import { Service } from "../operations/service.ts";
import {
  type Member,
  createScenario,
  finishedRun,
  importFiles,
  signUp,
  SMALL_FILES,
} from "../support/team.ts";
import { operation } from "../support/client.ts";
import { everyField } from "../support/every-field.ts";
import { exportsOf, publicNames, STORED } from "./released.ts";

const FILES = {
  airport: SMALL_FILES.airport,
  traffic: writeTrafficCsv(
    generateTraffic(deadEndAirport(), { flights: 8, slots: 2, fromS: 28_800, toS: 30_600 }),
  ),
};

/** One of everything that an installation stores, in a team without the demo so that it stays small. */
async function populate(owner: Member) {
  const teamId = (await owner.call("createTeam", { name: "Stored" }, "team { id }")).team.id;
  const demoTeam = await owner.call("team", { id: owner.teamId }, "id name");
  await owner.call("deleteTeam", demoTeam);
  const { trafficDayId } = await importFiles(owner, teamId, FILES);
  const scenarioId = await createScenario(owner, trafficDayId, { tags: ["stored"] });
  const modifications = [{ kind: "limitSpeed", taxiways: ["A"], speedMps: 6 }];
  await owner.call("saveScenario", { id: scenarioId, baseVersion: 1, modifications, note: "Slower on A" });
  await owner.call("addComment", { scenarioId, body: "A comment" });
  const runIds = [await finishedRun(owner, scenarioId), await finishedRun(owner, scenarioId, { version: 1 })];
  await owner.call("createComparison", { name: "Slower on A", runIds });
  const { experiment } = await owner.call(
    "startExperiment",
    { scenarioId, definition: { seeds: 2 } },
    "experiment { id }",
  );
  await owner.subscribe("experimentProgress", { id: experiment.id }, "status").all();
  await owner.call("createShareLink", { runId: runIds[0] });
  return { teamId, scenarioId, runId: runIds[0] };
}

/** Each is asked again of the restored installation, and must be answered alike. */
function questionsOn({ teamId, scenarioId, runId }: Awaited<ReturnType<typeof populate>>) {
  return [
    operation(
      "team",
      { id: teamId },
      `name members { nodes { role } } airports { nodes { name report { ${everyField("AirportReport")} } } }
       trafficDays { nodes { name report { ${everyField("TrafficReport")} } } } comparisons { nodes { name } }
       experiments { nodes { status definition cells { nodes { label } } } } shareLinks { nodes { token } }`,
    ),
    operation(
      "scenario",
      { id: scenarioId },
      "name tags comments { nodes { body } } versions { nodes { number note definition { json } } }",
    ),
    operation(
      "run",
      { id: runId },
      `status seed engineVersion audit { passed } metrics { ${everyField("Metrics")} }
       flights(orderBy: delayS) { nodes { id delayS } }`,
    ),
  ];
}

const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "offblock-baseline-"));
const server = new Service(["serve", "--port", "0", "--data-dir", dataDir]);
try {
  const owner = await signUp((await server.started()).url, "owner");
  const ids = await populate(owner);
  const { secret: key } = await owner.call("createApiKey", { name: "Stored" }, "secret");
  const answers = [];
  for (const question of questionsOn(ids)) {
    answers.push({ ...question, data: await owner.graphql(question.query, question.variables) });
  }
  const expected = { ...ids, key, answers, exports: await exportsOf(owner, ids.runId) };
  const files = {
    "schema.graphql": fs.readFileSync(path.join(ROOT, "schema.graphql")),
    "names.txt": `${publicNames().join("\n")}\n`,
    "scenario.json": await download(owner, `scenarios/${ids.scenarioId}/scenario.json`),
    "airport.geojson": FILES.airport,
    "traffic.csv": FILES.traffic,
    "expected.json": `${JSON.stringify(expected)}\n`,
  };
  const folder = path.join(STORED, VERSION);
  await succeed(["backup", path.join(folder, "installation.backup"), "--data-dir", dataDir]);
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  console.log(`Wrote ${path.relative(".", folder)}`);
} finally {
  await server.stop();
  fs.rmSync(dataDir, { recursive: true, force: true });
}
