// Migrations and backups across versions, on a small schema of their own that can change.
import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { restoreBackup, writeBackup } from "@offblock/api/backup";
import {
  type EmbeddedPostgres,
  migrate,
  startEmbeddedPostgres,
  withConnection,
  withDatabaseName,
} from "@offblock/api/database";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../cli/offblock.ts";

const FIRST = {
  name: "1_init",
  sql: `CREATE TYPE "Kind" AS ENUM ('A', 'B');
        CREATE TABLE "Person" (id int PRIMARY KEY, name text, kind "Kind" DEFAULT 'B', photo bytea);
        CREATE TABLE "Note" (author int REFERENCES "Person", at timestamptz DEFAULT now(), x float8 DEFAULT pi());`,
};
const SECOND = { name: "2_rename", sql: `ALTER TABLE "Person" RENAME name TO title` };

const scratch = scratchFolder(afterAll);
let postgres: EmbeddedPostgres;
beforeAll(async () => void (postgres = await startEmbeddedPostgres(scratch, { disposable: true })));
afterAll(() => postgres.stop());

const query = (url: string, sql: string, values?: unknown[]) =>
  withConnection(url, async (client) => (await client.query(sql, values)).rows);

let databases = 0;
async function emptyDatabase() {
  const name = `test_${++databases}`;
  await query(postgres.url, `CREATE DATABASE ${name}`);
  return withDatabaseName(postgres.url, name);
}

describe("migrations", () => {
  test("processes that start together apply each one once", async () => {
    const url = await emptyDatabase();
    const applied = await Promise.all([1, 2, 3].map(() => migrate(url, [FIRST, SECOND])));
    expect(applied.flat()).toEqual(["1_init", "2_rename"]);
  });

  test("one that fails leaves nothing of itself", async () => {
    const url = await emptyDatabase();
    const broken = { name: "2_broken", sql: `DROP TABLE "Note"; SELECT 1 / 0` };
    await expect(migrate(url, [FIRST, broken])).rejects.toThrow(
      "Migration 2_broken failed and was rolled back: division by zero",
    );
    expect(await query(url, 'TABLE "Note"')).toEqual([]);
    expect(await migrate(url, [FIRST, SECOND])).toEqual(["2_rename"]);
  });

  test("an older version refuses a newer database", async () => {
    const url = await emptyDatabase();
    await migrate(url, [FIRST, SECOND]);
    await expect(migrate(url, [FIRST])).rejects.toThrow("set up by a newer Offblock (migration 2_rename)");
  });
});

describe("backups", () => {
  const NAMES = ["\\.", "two\nlines\r\n\\.\n", "tab\t\\N", "É ✈", "x".repeat(200_000), null];
  let source: string;
  let backup: Buffer;
  const restore = (url: string, bytes: Buffer, options = {}) =>
    restoreBackup(url, Readable.from([bytes]), { migrations: [FIRST], ...options });
  const contents = async (url: string) => [
    await query(url, 'TABLE "Person" ORDER BY id'),
    await query(url, 'TABLE "Note" ORDER BY author'),
  ];

  beforeAll(async () => {
    source = await emptyDatabase();
    await migrate(source, [FIRST]);
    for (const [id, name] of NAMES.entries()) {
      await query(source, `INSERT INTO "Person" VALUES ($1, $2, 'A', $3)`, [
        id,
        name,
        Buffer.from([0, 10, id]),
      ]);
    }
    await query(source, `INSERT INTO "Note" SELECT id FROM "Person"; CREATE TABLE not_ours ()`);
    const pipe = new PassThrough();
    [backup] = await Promise.all([buffer(pipe), writeBackup(source, pipe, [FIRST])]);
  });

  test("every value and every reference comes back", async () => {
    const url = await emptyDatabase();
    expect((await restore(url, backup)).rows).toEqual({ Note: 6, Person: 6 });
    expect(await contents(url)).toEqual(await contents(source));
    await expect(query(url, `INSERT INTO "Note" VALUES (99)`)).rejects.toThrow("violates foreign key");
  });

  test("an older backup is migrated, also over a newer installation, and others' tables stay", async () => {
    const url = await emptyDatabase();
    await migrate(url, [FIRST, SECOND]);
    await query(url, "CREATE TABLE neighbour AS SELECT 1 AS n");
    await restore(url, backup, { migrations: [FIRST, SECOND] });
    expect(await query(url, 'SELECT title FROM "Person" WHERE id = 3')).toEqual([{ title: "É ✈" }]);
    expect(await query(url, "TABLE neighbour")).toEqual([{ n: 1 }]);
    expect(await migrate(url, [FIRST, SECOND])).toEqual([]);
  });

  test("a newer backup, a database in use and one with accounts are refused", async () => {
    await expect(restore(source, backup, { migrations: [] })).rejects.toThrow("made by a newer Offblock");
    await expect(restore(source, backup)).rejects.toThrow("Add --replace");
    await withConnection(source, () =>
      expect(restore(source, backup, { replace: true })).rejects.toThrow("The database is in use"),
    );
  });

  test("a damaged backup changes nothing, even with --replace", async () => {
    const url = await emptyDatabase();
    await restore(url, backup);
    await query(url, `UPDATE "Person" SET name = 'changed since'`);
    const before = await contents(url);
    const text = gunzipSync(backup).toString();
    // The first ten bytes are gzip's header, of which some mean nothing.
    const places = fc.sample(fc.integer({ min: 10, max: backup.length - 1 }), { seed: 1, numRuns: 6 });
    const damaged = [
      ...[0, backup.length - 1, ...places].map((length) => backup.subarray(0, length)),
      ...[backup.length - 6, ...places].map((place) => Buffer.from(backup.with(place, ~backup[place] & 255))),
      Buffer.from("callsign,stand\n"),
      gzipSync(text.slice(0, text.lastIndexOf("{"))),
      gzipSync(text.replace(/^5\t/m, "77\t")),
    ];
    for (const bytes of damaged) {
      await expect(restore(url, bytes, { replace: true })).rejects.toThrow("not a whole Offblock backup");
    }
    expect(await contents(url)).toEqual(before);
  });
});
