import type { Position } from "../geography/index.ts";
import { count, ImportError, LIMITS, tooLarge, type Notes } from "../report/index.ts";
import { OSM_CREDIT, type Aeroway, type Aeroways, type Tags } from "./aeroway.ts";

/** A way's nodes, each given by its position or its id; null for one that the export has cut off. */
export type NodeList = readonly (Position | string | null)[];

/** Collects OpenStreetMap's nodes, ways and relations in any order, and puts their geometry together. */
export class Elements {
  private readonly nodes = new Map<string, Position>();
  private readonly ways = new Map<string, NodeList>();
  private readonly tagged = new Map<
    string,
    { tags: Tags; parts: readonly (NodeList | string)[]; isRelation: boolean }
  >();

  addNode(id: string, position: Position, tags: Tags): void {
    this.nodes.set(id, position);
    this.keep(`node ${id}`, tags, [[position]]);
  }

  addWay(id: string, nodes: NodeList, tags: Tags): void {
    this.ways.set(id, nodes);
    this.keep(`way ${id}`, tags, [nodes]);
  }

  /** Each outer member is a way's nodes or its id. */
  addRelation(id: string, outer: readonly (NodeList | string)[], tags: Tags): void {
    this.keep(`relation ${id}`, tags, outer);
  }

  aeroways(notes: Notes): Aeroways {
    let [incomplete, points] = [0, 0];
    const features = [...this.tagged.values()].flatMap(({ tags, parts, isRelation }): Aeroway[] => {
      const runs = parts.flatMap((part) => {
        const nodes = typeof part === "string" ? (this.ways.get(part) ?? []) : part;
        if ((points += nodes.length) > 10 * LIMITS.taxiwayPoints)
          throw tooLarge("The aeroways have", 10 * LIMITS.taxiwayPoints, "points");
        const positions = nodes.map((node) =>
          typeof node === "string" ? (this.nodes.get(node) ?? null) : node,
        );
        if (!isRelation && (positions.length === 0 || positions.includes(null))) incomplete++;
        return unbrokenRuns(positions).filter((run) => run.length > 1 || nodes.length === 1);
      });
      return (isRelation ? ringsOf(runs) : runs).map((positions) => ({
        tags,
        positions,
        isArea: isRelation || tags.area === "yes",
      }));
    });
    if (incomplete > 0 && features.every(({ positions }) => positions.length === 1))
      throw new ImportError(
        "INCOMPLETE",
        'The ways have no coordinates. End the Overpass query with "out geom;", or with "(._;>;); out;".',
      );
    if (incomplete > 0)
      notes.add(
        "warning",
        `${count(incomplete, "way lacks", "ways lack")} some or all nodes; only the rest is read.`,
      );
    return { features, credit: OSM_CREDIT };
  }

  private keep(key: string, tags: Tags, parts: readonly (NodeList | string)[]): void {
    if (tags.aeroway) this.tagged.set(key, { tags, parts, isRelation: key.startsWith("relation") });
  }
}

function unbrokenRuns(positions: readonly (Position | null)[]): Position[][] {
  const runs: Position[][] = [[]];
  for (const position of positions)
    if (position) runs[runs.length - 1].push(position);
    else runs.push([]);
  return runs.filter((run) => run.length > 0);
}

/** A multipolygon's outline may be made of several ways, in any order and direction. */
function ringsOf(ways: readonly Position[][]): Position[][] {
  const keyOf = ({ latitude, longitude }: Position): string => `${latitude},${longitude}`;
  const byEnd = new Map<string, Position[][]>();
  for (const way of ways)
    for (const key of [way[0], way[way.length - 1]].map(keyOf))
      byEnd.set(key, [way, ...(byEnd.get(key) ?? []).slice(0, 3)]);
  const left = new Set(ways);
  const rings: Position[][] = [];
  for (const first of left) {
    const ring = [first[0]];
    for (
      let way: Position[] | undefined = first;
      way;
      way = byEnd.get(keyOf(ring[ring.length - 1]))?.find((each) => left.has(each))
    ) {
      left.delete(way);
      for (const position of (keyOf(way[0]) === keyOf(ring[ring.length - 1]) ? way : way.toReversed()).slice(
        1,
      ))
        ring.push(position);
    }
    rings.push(ring);
  }
  return rings;
}
