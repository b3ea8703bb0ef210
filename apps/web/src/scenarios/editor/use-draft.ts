import { useLocalStorage } from "@mantine/hooks";
import { type Content, mergeContent, same } from "./content.ts";

export interface SavedContent {
  readonly version: number;
  readonly content: Content;
}

interface StoredDraft {
  readonly formatVersion: 1;
  readonly base: SavedContent;
  readonly content: Content;
}

export interface Draft {
  readonly content: Content;
  /** The version that the changes started from. */
  readonly base: SavedContent;
  readonly changed: boolean;
  change(changes: Partial<Content>): void;
  /** Lays the changes over the latest version, so that they can be saved after it. */
  catchUp(): void;
  discard(): void;
}

/**
 * Unsaved changes to a scenario. They are kept in the browser's storage, so they outlive a reload, a closed
 * tab and an ended session. With no changes, the draft is simply the latest version.
 */
export function useDraft(key: string, latest: SavedContent): Draft {
  const [stored, store] = useLocalStorage<StoredDraft | null>({
    key: `offblock.draft.${key}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  // A draft that equals the latest version has been saved, here or in another tab.
  const kept = stored?.formatVersion === 1 && !same(stored.content, latest.content) ? stored : null;
  const base = kept?.base ?? latest;
  const content = kept?.content ?? latest.content;
  const keep = (from: SavedContent, changed: Content): void =>
    store(same(from.content, changed) ? null : { formatVersion: 1, base: from, content: changed });
  return {
    content,
    base,
    changed: kept !== null,
    change: (changes) => keep(base, { ...content, ...changes }),
    catchUp: () => keep(latest, mergeContent(base.content, content, latest.content)),
    discard: () => store(null),
  };
}
