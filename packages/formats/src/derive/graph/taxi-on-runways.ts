// Where no taxiway goes, aircraft taxi on the runway: to cross between taxiways that do not face each
// other, to get from one apron's taxiways to another's, and to backtrack to an end that has no entry.
import { distanceM, type Point } from "@offblock/engine/geometry";
import type { Notes } from "../../report/index.ts";
import { Axis } from "../../plane/index.ts";
import type { MetRunway } from "./find-accesses.ts";
import { componentsOf, nodesWithin, type Graph, type Node, type Way } from "./graph.ts";

const LONGEST_STAGGER_M = 250;
const WORTHWHILE_DETOUR_M = 1500;
/** With this much runway ahead, or this share of it, nobody backtracks. */
const AMPLE_RUN_M = 2800;
const AMPLE_SHARE = 0.8;
const LOOP_RADIUS_M = 13;
const LOOP_LENGTH_M = 110;

/** Adds the stretches of runway that are needed as taxiways. `standNodes` has a node near each stand. */
export function taxiOnRunways(
  graph: Graph,
  runways: readonly MetRunway[],
  standNodes: readonly Node[],
  notes: Notes,
): void {
  for (const met of runways) {
    for (const [i, node] of met.nodes.slice(1).entries()) {
      const before = met.nodes[i];
      const isStaggered = distanceM(before.point, node.point) <= LONGEST_STAGGER_M;
      if (isStaggered && !nodesWithin(before, WORTHWHILE_DETOUR_M).has(node))
        graph.connect(before, node, wayOn(met));
    }
  }
  for (const met of runways) joinAprons(graph, met, standNodes, notes);
  const components = componentsOf(graph);
  const inUse = new Set(standNodes.map((node) => components.get(node)));
  for (const met of runways) {
    const served = met.nodes.filter((node) => inUse.has(components.get(node)));
    if (served.length === 0) continue;
    addBacktrack(graph, met, 0, served[0], notes);
    addBacktrack(graph, met, 1, served[served.length - 1], notes);
  }
}

function wayOn({ runway }: MetRunway): Way {
  return { name: runway.name, oneWay: false, maxSpanM: null };
}

function joinAprons(graph: Graph, met: MetRunway, standNodes: readonly Node[], notes: Notes): void {
  for (;;) {
    const components = componentsOf(graph);
    const withStands = new Set(standNodes.map((node) => components.get(node)));
    const served = met.nodes.filter((node) => withStands.has(components.get(node)));
    const [gap] = served
      .slice(1)
      .map((to, i) => ({ from: served[i], to, lengthM: distanceM(served[i].point, to.point) }))
      .filter(({ from, to }) => components.get(from) !== components.get(to))
      .sort((a, b) => a.lengthM - b.lengthM);
    if (!gap) return;
    graph.connect(gap.from, gap.to, wayOn(met));
    const message = `Aircraft taxi ${Math.round(gap.lengthM)} m along runway ${met.runway.name}, where no taxiway links two aprons.`;
    notes.add("assumed", message, gap.from);
  }
}

/** A line down the runway that turns about at its end. It is an entry one way, and an exit the other. */
function addBacktrack(graph: Graph, met: MetRunway, end: 0 | 1, outermost: Node, notes: Notes): void {
  const axis = Axis.of(met.runway, end);
  const lostM = axis.alongM(outermost.point);
  if (axis.lengthM - lostM >= Math.min(AMPLE_RUN_M, AMPLE_SHARE * axis.lengthM) || lostM < LOOP_LENGTH_M + 40)
    return;
  const centreM = LOOP_RADIUS_M + 2;
  const halfCircle = Array.from({ length: 10 }, (_, i): Point => {
    const angle = (i * Math.PI) / 9;
    return axis.pointAt(centreM - LOOP_RADIUS_M * Math.sin(angle), LOOP_RADIUS_M * (1 + Math.cos(angle)));
  });
  let previous = outermost;
  for (const point of [axis.pointAt(LOOP_LENGTH_M), ...halfCircle]) {
    const node = { point, edges: [] };
    graph.connect(previous, node, wayOn(met));
    previous = node;
  }
  met.nodes.splice(end === 0 ? 0 : met.nodes.length, 0, previous);
  const message = `No taxiway reaches the start of runway ${met.runway.ends[end].name}: aircraft backtrack ${Math.round(lostM)} m and turn there.`;
  notes.add("assumed", message, previous);
}
