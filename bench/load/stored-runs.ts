import { withConnection } from "@offblock/api/database";

/**
 * Copies the finished runs until there are `total`, each with its own result, tracks and flight rows, so that
 * the tables are as large as if all had been computed. Returns their ids.
 */
export function multiplyRuns(databaseUrl: string, total: number): Promise<string[]> {
  return withConnection(databaseUrl, async (client) => {
    await client.query(`CREATE TEMP TABLE copies AS
      SELECT run.id AS run, "resultId" AS result, gen_random_uuid()::text AS new_run, gen_random_uuid()::text AS new_result
      FROM "Run" run, generate_series(1, ${total}) turn ORDER BY turn LIMIT ${total} - (SELECT count(*) FROM "Run")`);
    const copy = async (table: string, join: string, changes: Record<string, string>): Promise<void> => {
      const { fields } = await client.query(`SELECT * FROM "${table}" LIMIT 0`);
      const values = fields.map(({ name }) => changes[name] ?? `source."${name}"`);
      await client.query(
        `INSERT INTO "${table}" SELECT ${values.join(", ")} FROM "${table}" source JOIN copies ON ${join}`,
      );
    };
    await copy("RunResult", "source.id = result", { id: "new_result" });
    await copy("FlightRow", 'source."resultId" = result ORDER BY new_result, position', {
      resultId: "new_result",
    });
    await copy("Run", "source.id = run", { id: "new_run", resultId: "new_result" });
    await client.query("VACUUM ANALYZE");
    await client.query("CHECKPOINT");
    return (await client.query<{ id: string }>('SELECT id FROM "Run" ORDER BY id')).rows.map(({ id }) => id);
  });
}
