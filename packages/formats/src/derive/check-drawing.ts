import type { Point } from "@offblock/engine/geometry";
import { holdToLimits } from "../airport/index.ts";
import { count, ImportError, LIMITS, tooLarge, type Notes } from "../report/index.ts";
import type { Drawing } from "./drawing.ts";

/** Leaves out what lies far from the airport, and refuses a drawing that lacks a part or is beyond the limits. */
export function checkDrawing(whole: Drawing, notes: Notes): Drawing {
  let strays = 0;
  const near = <T>(items: readonly T[], pointsOf: (item: T) => readonly Point[]): T[] => {
    const kept = items.filter((item) =>
      pointsOf(item).every(({ x, y }) => Math.hypot(x, y) <= 1000 * LIMITS.radiusKm),
    );
    strays += items.length - kept.length;
    return kept;
  };
  const drawing = {
    ...whole,
    runways: near(whole.runways, ({ from, to }) => [from, to]),
    taxiways: near(whole.taxiways, ({ points }) => points).filter(({ points }) => points.length > 1),
    stands: near(whole.stands, ({ points }) => points),
    areas: near(whole.areas, ({ outline }) => outline).filter(({ outline }) => outline.length > 2),
  };
  if (strays > 0)
    notes.add(
      "warning",
      `${count(strays, "feature")} more than ${LIMITS.radiusKm} km from the airport left out.`,
    );
  if (drawing.runways.length > LIMITS.runwayPieces)
    throw tooLarge("The runways are drawn in", LIMITS.runwayPieces, "pieces");
  holdToLimits({ runways: [], stands: drawing.stands, taxiways: [...drawing.taxiways, ...drawing.stands] });

  const parts = [
    [drawing.runways.length, "runway", "no runway"],
    [drawing.taxiways.length, "taxiway line", "no taxi network (taxiway centre lines)"],
    [drawing.stands.length, "stand", "no stands (parking positions or gates)"],
  ] as const;
  const missing = parts.filter(([amount]) => amount === 0).map(([, , lack]) => lack);
  if (missing.length === 0) return drawing;
  const present = parts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun));
  const only = present.length > 0 ? ` It has only ${present.join(" and ")}.` : "";
  throw new ImportError(
    "INCOMPLETE",
    `The layout has ${missing.join(" and ")}, so no traffic can move on it.${only}`,
  );
}
