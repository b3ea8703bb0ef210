import { count, type Notes } from "../../report/index.ts";
import type { Graph } from "../graph/graph.ts";
import type { PlacedStand } from "./place-stands.ts";

/** An aircraft is about as long as it is wide, and has to stand clear of the taxiway behind it. */
const SPAN_BY_DEPTH: readonly (readonly [depthM: number, spanM: number])[] = [
  [20, 15],
  [32, 24],
];

/** Keeps airliners off the stands of light aircraft, where the source draws lead-ins but gives no sizes. */
export function sizeStands(
  stands: readonly PlacedStand[],
  graph: Graph,
  notes: Notes,
): readonly PlacedStand[] {
  const sized = stands.map((stand) => {
    if (stand.maxSpanM !== null || !stand.leadIn) return stand;
    const spanM = SPAN_BY_DEPTH.find(([depthM]) => graph.nearest(stand.point, depthM))?.[1];
    return spanM === undefined ? stand : { ...stand, maxSpanM: spanM };
  });
  const small = sized.filter((stand, i) => stand !== stands[i]).length;
  // If most are so shallow, the drawing is a sketch and says nothing of size.
  if (small === 0 || small > stands.length / 2) return stands;
  notes.add("assumed", `${count(small, "stand")} close to a taxiway taken to be for small aircraft.`);
  return sized;
}
