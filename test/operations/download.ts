import type { Client } from "../support/client.ts";

/** The bytes of a path under /files/. */
export async function download(client: Client, path: string) {
  const response = await client.fetch(`/files/${path}`);
  if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}
