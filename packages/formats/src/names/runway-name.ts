const SIDES: Record<string, string> = { L: "R", R: "L", C: "C" };

/** `6r`, `RWY 06R` and `06 Right` all give `06R`. The `T` of a true bearing is dropped. */
export function runwayEndName(text: string): string | null {
  const match =
    /^(?:RUNWAY|RWY|RW|PISTE)?[\s.:_-]*0*(\d{1,2})(?:\.0)?\s*(L|R|C|LEFT|RIGHT|CENT(?:ER|RE))?T?$/.exec(
      text.trim().toUpperCase(),
    );
  if (!match || Number(match[1]) < 1 || Number(match[1]) > 36) return null;
  return match[1].padStart(2, "0") + (match[2]?.[0] ?? "");
}

/** The ends that a text names: one for `09L`, two for `09L-27R` or `05R / 23L`, none if it names no runway. */
export function runwayEndNames(text: string): string[] {
  const single = runwayEndName(text);
  if (single) return [single];
  const names = text.split(/[/\\–;,-]/).map(runwayEndName);
  return names.length === 2 && names.every((name) => name !== null) ? names : [];
}

export function oppositeEndName(name: string): string {
  const number = ((Number.parseInt(name, 10) + 17) % 36) + 1;
  return String(number).padStart(2, "0") + (SIDES[name[2]] ?? "");
}
