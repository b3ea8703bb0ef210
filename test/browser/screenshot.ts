// `npm run screenshot`: runs the demo, and saves the pictures that the README and the first study show.
import { fileURLToPath } from "node:url";
import { demoScenario, finishedRun } from "../support/team.ts";
import { inStudio } from "./studio.ts";
import { visit } from "./visitor.ts";

await inStudio(async (browser, analyst) => {
  await analyst.call("renameTeam", { id: analyst.teamId, name: "Demo team" });
  const runId = await finishedRun(analyst, await demoScenario(analyst, analyst.teamId));
  const { page, faults, settled } = await visit(browser, analyst.url, analyst, {
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: 1.5,
  });
  const { flights } = await analyst.call(
    "run",
    { id: runId },
    "flights(filter: { regulated: true }, orderBy: taxiWaitS, descending: true, first: 1) { nodes { id blockS runwayS } }",
  );
  const [{ id, blockS, runwayS }] = flights.nodes;
  const pictures = {
    screenshot: `/run/?id=${runId}`,
    "screenshot-replay": `/run/?id=${runId}&tab=replay&flight=${encodeURIComponent(id)}&t=${Math.round((blockS + runwayS) / 2)}`,
  };
  for (const [name, path] of Object.entries(pictures)) {
    await page.goto(path);
    await settled();
    await page.waitForLoadState("networkidle");
    await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
    console.log(`Saved docs/images/${name}.png`);
  }
  if (faults.length > 0) throw new Error(faults.join("\n"));
});
