import { randomUUID } from "node:crypto";
import type { FileKind as ReadKind } from "@offblock/formats/import";
import { MOST_NAME_LENGTH } from "../graphql/texts.ts";
import type { Services } from "../server/services.ts";
import { type FileKind, type Rows, storableText, type Tx } from "../store/index.ts";
import type { UploadAddress } from "../tasks/index.ts";

export interface Owner {
  readonly teamId: string;
  readonly createdById: string;
}

const KINDS: Readonly<Record<ReadKind, FileKind>> = {
  airport: "AIRPORT",
  traffic: "TRAFFIC",
  "airport-and-traffic": "AIRPORT_AND_TRAFFIC",
  scenario: "SCENARIO",
};

const DRAFT_LIFE_MS = 86_400_000;

/** Stores nothing if no reader knows the file. */
export async function addUpload(
  { store, tasks }: Services,
  owner: Owner,
  fileName: string,
  bytes: Uint8Array,
): Promise<Rows["upload"]> {
  const kind = KINDS[await tasks.run("detectKind", bytes)];
  // Prisma would turn the bytes into text and back on the API's own thread.
  const { rows } = await store.pool.query<Rows["upload"]>(
    `INSERT INTO "Upload" (id, "teamId", "createdById", "fileName", kind, size, bytes) VALUES ($1, $2, $3, $4, $5, $6, $7)
     RETURNING id, "teamId", "createdById", "fileName", kind, size, "createdAt"`,
    [randomUUID(), owner.teamId, owner.createdById, nameFromFile(fileName), kind, bytes.length, bytes],
  );
  return rows[0];
}

export function addressOf({ store }: Services, { id }: Rows["upload"]): UploadAddress {
  return { databaseUrl: store.url, uploadId: id };
}

/** A name that came with a file is mended, not refused. */
export function nameFromFile(text: string): string {
  return storableText(text.trim().slice(0, MOST_NAME_LENGTH)) || "Unnamed";
}

export async function removeStaleDrafts(db: Tx): Promise<void> {
  const createdAt = { lt: new Date(Date.now() - DRAFT_LIFE_MS) };
  await db.upload.deleteMany({ where: { createdAt, airports: { none: {} }, trafficDays: { none: {} } } });
}
