import type { Position } from "../geography/index.ts";

export type Tags = Readonly<Record<string, string | undefined>>;

/** A feature with an `aeroway` tag, from any of OpenStreetMap's formats. */
export interface Aeroway {
  readonly tags: Tags;
  /** Never empty. One position is a node. */
  readonly positions: readonly Position[];
  /** The source says that it is an area, and not a line that happens to be closed. */
  readonly isArea: boolean;
}

export interface Aeroways {
  readonly features: readonly Aeroway[];
  readonly credit: string | null;
}

export const OSM_CREDIT = "© OpenStreetMap contributors, ODbL";

const LONGEST_TAG = 200;

/** The values that are text or numbers, as text. Keys are in lower case. */
export function tagsOf(record: unknown): Tags {
  const entries = typeof record === "object" && record !== null ? Object.entries(record) : [];
  return Object.fromEntries(
    entries
      .filter(([, value]) => ["string", "number", "boolean"].includes(typeof value))
      .map(([key, value]) => [
        key.toLowerCase(),
        String(value).slice(0, LONGEST_TAG).replace(/\s+/g, " ").trim(),
      ])
      .filter(([, value]) => value !== ""),
  ) as Tags;
}
