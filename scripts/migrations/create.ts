// npm run migration -- NAME: writes the migration that takes the database to prisma/schema.prisma.
import fs from "node:fs";
import path from "node:path";
import { PRISMA_DIR } from "@offblock/api/installation";
import { missingSql } from "./missing-sql.ts";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error("Name the migration in lower case with underscores: npm run migration -- add_run_notes");
  process.exit(2);
}

const migrationsDir = path.join(PRISMA_DIR, "migrations");
fs.mkdirSync(migrationsDir, { recursive: true });
fs.writeFileSync(path.join(migrationsDir, "migration_lock.toml"), 'provider = "postgresql"\n');

const sql = await missingSql(PRISMA_DIR);
if (sql === null) {
  console.log("The migrations already match schema.prisma.");
} else {
  const timestamp = new Date().toISOString().slice(0, 19).replace(/\D/g, "");
  const file = path.join(migrationsDir, `${timestamp}_${name}`, "migration.sql");
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(`Wrote ${path.relative(".", file)}. Read it: nothing warns of a step that loses data.`);
}
