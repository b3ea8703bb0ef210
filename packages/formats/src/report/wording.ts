const QUOTED_CHARACTERS = 60;
const LISTED_ITEMS = 12;

/** Quotes the user's text in a message, cut to a readable length. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * QUOTED_CHARACTERS + 2)];
  const shown = characters.slice(0, QUOTED_CHARACTERS).join("");
  return `"${shown}${characters.length > QUOTED_CHARACTERS ? "…" : ""}"`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function listSome(items: readonly string[]): string {
  const more = items.length - LISTED_ITEMS;
  return items.slice(0, LISTED_ITEMS).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
