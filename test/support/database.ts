import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { migrate, startEmbeddedPostgres, withConnection, withDatabaseName } from "@offblock/api/database";

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

/** A real PostgreSQL in a temporary folder, which hands out empty, migrated databases. */
export async function startPostgres() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "offblock-test-"));
  const server = await startEmbeddedPostgres(folder, { disposable: true });
  await migrate(server.url);
  const template = new URL(server.url).pathname.slice(1);
  let made = 0;
  return {
    async createDatabase() {
      const name = `test_${++made}`;
      await sql(withDatabaseName(server.url, "template1"), `CREATE DATABASE ${name} TEMPLATE ${template}`);
      return withDatabaseName(server.url, name);
    },
    async stop() {
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function sql(url: string, text: string, values?: unknown[]): Promise<any[]> {
  return (await withConnection(url, (client) => client.query(text, values))).rows;
}
