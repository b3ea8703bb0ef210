import type { Taxiway } from "../airport/index.ts";
import type { Point } from "../geometry/index.ts";
import type { Closure, Situation } from "../situation/situation.ts";
import { groupBy } from "../statistics/group-by.ts";
import { ROUNDING_M } from "./evidence.ts";

const CELL_M = 32;

/** A taxiway line with what the scenario does to it. */
export interface Line {
  readonly taxiway: Taxiway;
  readonly speedMps: number;
  readonly forward: boolean;
  readonly backward: boolean;
  readonly closures: readonly Closure[];
}

export interface Vertex {
  readonly segments: Segment[];
  /** Scratch for a search: the number of the last to come here, and the time that it had left. */
  search: number;
  leftS: number;
}

/** One straight piece of a line, from (x, y) along the unit vector (dx, dy). */
export interface Segment {
  readonly line: Line;
  readonly start: Vertex;
  readonly end: Vertex;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly lengthM: number;
}

/** The auditor's own view of the taxiways: their segments, how they join, and which lie under a point. */
export class LineMap {
  private readonly cells = new Map<number, Segment[]>();

  constructor({ airport, closures, restrictions }: Situation) {
    const closed = groupBy(
      closures.filter(({ kind }) => kind === "taxiway"),
      ({ place }) => place,
    );
    const restricted = groupBy(restrictions, ({ taxiwayId }) => taxiwayId);
    const joints = new Map<string, Vertex>();
    const jointAt = ({ x, y }: Point): Vertex => {
      const key = `${x},${y}`;
      const joint = joints.get(key) ?? newVertex();
      joints.set(key, joint);
      return joint;
    };
    for (const taxiway of airport.taxiways) {
      const { id, points } = taxiway;
      const limits = restricted.get(id) ?? [];
      const line = {
        taxiway,
        speedMps: Math.min(taxiway.speedMps, ...limits.map(({ speedMps }) => speedMps ?? Infinity)),
        forward: limits.every(({ direction }) => direction !== "backward"),
        backward: !taxiway.oneWay && limits.every(({ direction }) => direction !== "forward"),
        closures: closed.get(id) ?? [],
      };
      for (let i = 1, start = jointAt(points[0]); i < points.length; i++) {
        const end = i === points.length - 1 ? jointAt(points[i]) : newVertex();
        this.add(line, start, end, points[i - 1], points[i]);
        start = end;
      }
    }
  }

  under(x: number, y: number): Segment[] {
    const found: Segment[] = [];
    for (const segment of this.cells.get(cellKey(Math.floor(x / CELL_M), Math.floor(y / CELL_M))) ?? found) {
      if (Math.abs((y - segment.y) * segment.dx - (x - segment.x) * segment.dy) > ROUNDING_M) continue;
      const metres = alongM(segment, x, y);
      if (metres >= -ROUNDING_M && metres <= segment.lengthM + ROUNDING_M) found.push(segment);
    }
    return found;
  }

  private add(line: Line, start: Vertex, end: Vertex, from: Point, to: Point): void {
    const lengthM = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    const dx = lengthM === 0 ? 1 : (to.x - from.x) / lengthM;
    const dy = lengthM === 0 ? 0 : (to.y - from.y) / lengthM;
    const segment = { line, start, end, x: from.x, y: from.y, dx, dy, lengthM };
    start.segments.push(segment);
    end.segments.push(segment);
    const lastColumn = Math.floor((Math.max(from.x, to.x) + 1) / CELL_M);
    const lastRow = Math.floor((Math.max(from.y, to.y) + 1) / CELL_M);
    for (let column = Math.floor((Math.min(from.x, to.x) - 1) / CELL_M); column <= lastColumn; column++)
      for (let row = Math.floor((Math.min(from.y, to.y) - 1) / CELL_M); row <= lastRow; row++) {
        const asideM = ((row + 0.5) * CELL_M - from.y) * dx - ((column + 0.5) * CELL_M - from.x) * dy;
        if (Math.abs(asideM) > 0.75 * CELL_M) continue;
        const cell = this.cells.get(cellKey(column, row));
        if (cell) cell.push(segment);
        else this.cells.set(cellKey(column, row), [segment]);
      }
  }
}

export function alongM(segment: Segment, x: number, y: number): number {
  return (x - segment.x) * segment.dx + (y - segment.y) * segment.dy;
}

function newVertex(): Vertex {
  return { segments: [], search: 0, leftS: 0 };
}

/** Far cells may share a key, which costs time and nothing else. */
function cellKey(column: number, row: number): number {
  return ((column & 0x3fff) << 14) | (row & 0x3fff);
}
