import { expect, test } from "vitest";
import { Client } from "../support/client.ts";
import { createScenario, importFiles, signUp, startRun } from "../support/team.ts";
import { until } from "../support/until.ts";
import { useInstallations } from "./processes.ts";

const newInstallation = useInstallations();

test("two servers and two workers act as one installation", { timeout: 240_000 }, async (context) => {
  const installation = await newInstallation(context, { OFFBLOCK_WORKER_TIMEOUT_S: "5" });
  const [first, second] = await Promise.all([installation.serve(), installation.serve()]);
  const owner = await signUp(first.url, "owner");
  const elsewhere = new Client(second.url, owner.headers);
  const scenarioId = await createScenario(owner, (await importFiles(elsewhere, owner.teamId)).trafficDayId);

  // A subscription on one server follows a run that was started on the other.
  const runId = await startRun(owner, scenarioId, { seed: 1000 });
  const streams = (["ws", "sse"] as const).map((transport) =>
    elsewhere.subscribe("runProgress", { id: runId }, "status", transport),
  );
  for (const stream of streams) await stream.until((run) => run.status === "QUEUED");
  expect(await second.metrics()).toMatch(/^offblock_subscriptions 2$/m);
  expect(await first.metrics()).toMatch(/^offblock_runs\{status="queued"\} 1$/m);
  const [victim, survivor] = await Promise.all([installation.worker(), installation.worker()]);
  for (const stream of streams) await stream.until((run) => run.status === "SUCCEEDED");

  // An experiment of 40 runs loses a worker that has a run in hand.
  const definition = { grid: { strategy: ["FCFS", "BB_CAT"] }, seeds: 20 };
  const { experiment } = await owner.call("startExperiment", { scenarioId, definition }, "experiment { id }");
  const progress = elsewhere.subscribe(
    "experimentProgress",
    { id: experiment.id },
    "status counts { succeeded failed }",
  );
  const lostRunId = await until(async () => {
    victim.child.kill("SIGSTOP");
    const lastStarted = victim.logs.findLast(({ msg }) => msg === "run started")?.runId;
    // A locked row is one whose result is being committed.
    const [run] = await installation.sql(
      `SELECT id FROM "Run" WHERE id = $1 AND status = 'RUNNING' FOR UPDATE SKIP LOCKED`,
      [lastStarted],
    );
    victim.child.kill(run ? "SIGKILL" : "SIGCONT");
    return run?.id;
  });
  expect(await progress.until(({ status }) => status === "FINISHED")).toMatchObject({
    counts: { succeeded: 40, failed: 0 },
  });
  await survivor.logged("run started", { runId: lostRunId, attempt: 2 });
  expect(
    await installation.sql(`SELECT (SELECT count(*)::int FROM "RunResult") AS results,
      (SELECT count(DISTINCT "resultId")::int FROM "Run") AS used, (SELECT count(*)::int FROM "FlightRow") AS flights`),
  ).toEqual([{ results: 41, used: 41, flights: 41 * 24 }]);

  // Each process can be watched, and stops cleanly.
  expect(await survivor.metrics()).toMatch(/^offblock_run_attempts_total\{outcome="succeeded"\} \d+$/m);
  expect(await first.metrics()).toMatch(
    /^offblock_http_request_duration_seconds_count\{.*route="\/graphql"/m,
  );
  for (const service of [first, second, survivor]) {
    expect([await service.status("/healthz"), await service.status("/readyz")]).toEqual([200, 200]);
    expect((await service.stop("SIGTERM")).status).toBe(0);
    for (const { time, level, msg } of service.logs) {
      expect([Date.parse(time) > 0, typeof msg]).toEqual([true, "string"]);
      expect(level).toMatch(/^(info|warn)$/);
    }
    expect(service.logs.at(-1).msg).toBe("stopped");
    expect(service.stdout + service.stderr).not.toContain(new URL(installation.url).password);
    expect(service.stderr).not.toContain(owner.headers.cookie.split("=")[1]);
  }
});
