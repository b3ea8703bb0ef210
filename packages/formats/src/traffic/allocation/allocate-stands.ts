import { performanceOf } from "@offblock/engine/aircraft";
import type { Airport, Stand } from "@offblock/engine/airport";
import { distanceM, type Point } from "@offblock/engine/geometry";
import { count, type Notes } from "../../report/index.ts";
import type { Draft } from "./draft.ts";
import type { RunwayChoice } from "./runway-choice.ts";
import { visitsOf, type Visit } from "./visits.ts";

const PERIOD_S = 300;
/** Stands nearer than this are alternative lines on the same ground. */
const OVERLAPPING_M = 30;
/** Aircraft that move at once on stands this near get in each other's way. */
const NEIGHBOURING_M = 150;
const AIRLINER_SPAN_M = 30;

/** What a drawback is worth, in metres of distance from the terminal. */
const COST_M = {
  tooSmall: 1e6,
  occupied: 1e5,
  unlikelyName: 2e4,
  neighbourMoving: 400,
  perMetreOfSpareSpan: 8,
};

interface Place {
  readonly stand: Stand;
  readonly remotenessM: number;
  readonly occupied: Set<number>;
  /** Periods in which an aircraft moves nearby. */
  readonly disturbed: Set<number>;
  near?: readonly Place[];
}

/** Gives each flight without a stand one that fits, is free and has a route. A turnaround keeps one stand. */
export function allocateStands(
  drafts: readonly Draft[],
  airport: Airport,
  runways: RunwayChoice,
  notes: Notes,
): void {
  const places = placesOf(airport);
  const byId = new Map(places.map((place) => [place.stand.id, place]));
  const open: Visit[] = [];
  const settle = (visit: Visit, place: Place): void => {
    occupy(place, places, visit);
    for (const draft of visit.drafts.filter(({ stand }) => stand === null)) {
      draft.stand = place.stand.id;
      draft.assumed.add("stand");
    }
  };
  for (const visit of visitsOf(drafts)) {
    const place = byId.get(visit.drafts.find(({ stand }) => stand !== null)?.stand ?? "");
    const suitsAll = visit.drafts.every(
      (draft) => place && (draft.stand !== null || runways.possible(draft, place.stand.id).length > 0),
    );
    if (place && suitsAll) settle(visit, place);
    else open.push({ ...visit, drafts: visit.drafts.filter(({ stand }) => stand === null) });
  }

  let crowded = 0;
  for (const visit of open) {
    const best =
      bestPlace(visit, places, (draft, stand) => runways.preferred(draft, stand).length > 0) ??
      bestPlace(visit, places, (draft, stand) => runways.possible(draft, stand).length > 0);
    if (!best) continue;
    if (best.costM >= COST_M.occupied) crowded++;
    settle(visit, best.place);
  }
  if (crowded > 0)
    notes.add(
      "warning",
      `For ${count(crowded, "visit")} no stand was both free and large enough; the next best is taken.`,
    );
}

function bestPlace(
  visit: Visit,
  places: readonly Place[],
  hasRoute: (draft: Draft, stand: string) => boolean,
): { place: Place; costM: number } | null {
  const spanM = Math.max(...visit.drafts.map((draft) => performanceOf(draft).spanM));
  const likely = visit.drafts.flatMap(({ likelyStands }) => likelyStands);
  const [periods, moves] = [periodsOf(visit), movesOf(visit)];
  let best: { place: Place; costM: number } | null = null;
  for (const place of places) {
    const { stand, remotenessM, occupied, disturbed } = place;
    if (best && remotenessM >= best.costM) break;
    const spareM = (stand.maxSpanM ?? spanM) - spanM;
    const clashes = countIn(occupied, periods);
    const costM =
      remotenessM +
      (spareM < 0 ? COST_M.tooSmall : COST_M.perMetreOfSpareSpan * spareM) +
      (clashes > 0 ? COST_M.occupied * (1 + clashes / periods.length) : 0) +
      (likely.length > 0 && !likely.includes(stand.id) ? COST_M.unlikelyName : 0) +
      COST_M.neighbourMoving * countIn(disturbed, moves);
    if ((!best || costM < best.costM) && visit.drafts.every((draft) => hasRoute(draft, stand.id)))
      best = { place, costM };
  }
  return best;
}

function countIn(set: ReadonlySet<number>, periods: readonly number[]): number {
  let found = 0;
  for (const period of periods) if (set.has(period)) found++;
  return found;
}

function occupy(place: Place, places: readonly Place[], visit: Visit): void {
  const apartM = (other: Place): number => distanceM(place.stand.point, other.stand.point);
  for (const other of (place.near ??= places.filter((each) => apartM(each) < NEIGHBOURING_M))) {
    for (const period of movesOf(visit)) other.disturbed.add(period);
    if (apartM(other) < OVERLAPPING_M) for (const period of periodsOf(visit)) other.occupied.add(period);
  }
}

/** The stay, and one period more for the aircraft to get clear. */
function periodsOf({ fromS, toS }: Visit): number[] {
  const first = Math.floor(fromS / PERIOD_S);
  return Array.from({ length: Math.floor(toS / PERIOD_S) - first + 2 }, (_, i) => first + i);
}

function movesOf({ drafts, fromS, toS }: Visit): number[] {
  return drafts.map(({ movement }) => Math.floor((movement === "ARR" ? fromS : toS) / PERIOD_S));
}

/** Nearest to a terminal first; where the map has none, nearest to the middle of the airliner stands. */
function placesOf({ stands, areas }: Airport): Place[] {
  const terminals = areas.filter(({ kind }) => kind === "terminal").flatMap(({ outline }) => outline);
  const large = stands.filter(({ maxSpanM }) => (maxSpanM ?? Infinity) >= AIRLINER_SPAN_M);
  const targets = terminals.length > 0 ? terminals : [middleOf(large.length > 0 ? large : stands)];
  return stands
    .map((stand) => ({
      stand,
      remotenessM: targets.reduce((least, point) => Math.min(least, distanceM(point, stand.point)), Infinity),
      occupied: new Set<number>(),
      disturbed: new Set<number>(),
    }))
    .sort((a, b) => a.remotenessM - b.remotenessM);
}

function middleOf(stands: readonly Stand[]): Point {
  const median = (axis: "x" | "y"): number =>
    stands.map(({ point }) => point[axis]).sort((a, b) => a - b)[stands.length >> 1];
  return { x: median("x"), y: median("y") };
}
