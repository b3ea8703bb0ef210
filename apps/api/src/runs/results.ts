import { randomUUID } from "node:crypto";
import { Prisma, type Rows, type Tx } from "../store/index.ts";
import type { ComputedRun } from "../tasks/index.ts";

/** Those that the thread fills in and the database parses. */
const FLIGHT_COLUMNS = Prisma.raw(
  Object.keys(Prisma.FlightRowScalarFieldEnum)
    .filter((column) => column !== "resultId" && column !== "record")
    .map((column) => `"${column}"`)
    .join(", "),
);

/** Returns the result's id. The flights go in as one text, so that this thread need not look at them. */
export async function addResult(
  tx: Tx,
  { teamId, fingerprint }: Rows["run"],
  computed: ComputedRun,
  computeS: number,
): Promise<string> {
  const { summary, tracks, flightRowsJson } = computed;
  const id = randomUUID();
  await tx.$executeRaw`
    INSERT INTO "RunResult" (id, "teamId", fingerprint, "engineVersion", metrics, summary, tracks, "computeS")
    VALUES (${id}, ${teamId}, ${fingerprint}, ${summary.engineVersion}, ${JSON.stringify(summary.statistics.metrics)}::json,
      ${JSON.stringify(summary)}::json, ${tracks}, ${computeS})`;
  await tx.$executeRaw`
    INSERT INTO "FlightRow" ("resultId", record, ${FLIGHT_COLUMNS})
    SELECT ${id}, (record #>> '{}')::json, ${FLIGHT_COLUMNS}
    FROM json_populate_recordset(null::"FlightRow", ${flightRowsJson}::json)`;
  return id;
}
