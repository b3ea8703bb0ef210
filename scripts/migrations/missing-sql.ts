import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { migrate, readMigrations, startEmbeddedPostgres } from "@offblock/api/database";
import { sqlToReach } from "./schema-engine.ts";

/** The SQL that schema.prisma needs beyond the migrations beside it, or null when they are current. */
export async function missingSql(prismaDir: string): Promise<string | null> {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "offblock-migrations-"));
  const postgres = await startEmbeddedPostgres(dataDir, { disposable: true });
  try {
    await migrate(postgres.url, readMigrations(path.join(prismaDir, "migrations")));
    return await sqlToReach(fs.readFileSync(path.join(prismaDir, "schema.prisma"), "utf8"), postgres.url);
  } finally {
    await postgres.stop();
    fs.rmSync(dataDir, { recursive: true });
  }
}
