import type { Point } from "@offblock/engine/geometry";
import type { Notes } from "../../report/index.ts";
import { leastBy } from "../../plane/index.ts";
import { componentsOf, type Foot, type Graph, type Node } from "./graph.ts";

const NEAR_M = 60;
const MOST_ROUNDS = 20;

/** Links each group of taxiways that meets no runway to another group nearby, at the narrowest gap. */
export function joinIslands(
  graph: Graph,
  accesses: ReadonlySet<Node>,
  isRunwayBetween: (a: Point, b: Point) => boolean,
  notes: Notes,
): void {
  for (let round = 0, isGrowing = true; isGrowing && round < MOST_ROUNDS; round++) {
    const components = componentsOf(graph);
    const groups = [...new Set(components.values())];
    const joined = new Set(groups.filter((members) => members.some((node) => accesses.has(node))));
    const isJoined = ({ edge }: Foot): boolean =>
      [edge.from, edge.to].some((end) => joined.has(components.get(end) ?? []));
    isGrowing = false;
    for (const island of groups.filter((members) => !joined.has(members))) {
      const gaps = island.flatMap((node) => {
        const foot = graph.nearest(
          node.point,
          NEAR_M,
          (each) => isJoined(each) && !isRunwayBetween(node.point, each.point),
        );
        return foot ? [{ node, foot }] : [];
      });
      // A loose end is the likelier place for a missing link.
      const gap = leastBy(gaps, ({ node, foot }) => foot.distanceM * (node.edges.length === 1 ? 1 : 2));
      if (!gap) continue;
      const { node, foot } = gap;
      graph.connect(node, graph.split(foot.edge, foot.point, 5), { ...node.edges[0].way, oneWay: false });
      notes.add(
        "repaired",
        `An island of taxiways is joined across a gap of ${Math.round(foot.distanceM)} m.`,
        node,
      );
      isGrowing = true;
    }
  }
}
