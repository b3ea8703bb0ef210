import { performanceOf } from "../aircraft/index.ts";
import { WAKES } from "../traffic/index.ts";
import { ROUNDING_M, type AuditedFlight } from "./evidence.ts";
import { alongM, type Line, type Segment, type Vertex } from "./line-map.ts";
import { overlaps } from "./rules/closures.ts";

/** What a way along the lines must respect. Each holds those before it too. */
export const Demand = { NETWORK: 0, SPEED: 1, DIRECTION: 2, SIZE: 3, CLOSURES: 4 } as const;

/** When speed limits are set aside, a way must still be one that some aircraft could taxi. */
const ANY_SPEED_MPS = 30;

/**
 * Finds whether an aircraft can get from one point of its track to the next along the lines, in the
 * time between them. Unlike a test of the points alone, this sees a short line that a leg passes over.
 */
export class LegMatcher {
  private searches = 0;
  private audited!: AuditedFlight;
  private spanM = 0;
  private wakeRank = 0;
  private demand = 0;
  private first = 0;
  private last = 0;
  private goals: readonly Segment[] = [];
  private readonly speedMargin: number;

  constructor(speedMargin: number) {
    this.speedMargin = speedMargin;
  }

  follow(audited: AuditedFlight): void {
    this.audited = audited;
    this.spanM = performanceOf(audited.flight).spanM;
    this.wakeRank = WAKES.indexOf(audited.flight.wake);
  }

  /** `starts` and `goals` are the segments under the track's points `first` and `last`. */
  matches(
    first: number,
    last: number,
    starts: readonly Segment[],
    goals: readonly Segment[],
    demand: number,
  ): boolean {
    const { timeS, xM, yM } = this.audited.track;
    this.searches++;
    this.first = first;
    this.last = last;
    this.goals = goals;
    this.demand = demand;
    const stands = xM[first] === xM[last] && yM[first] === yM[last];
    const leftS = (timeS[last] - timeS[first]) * this.speedMargin;
    for (const segment of starts) {
      if (!this.takes(segment.line) || this.isClosed(segment.line, first, stands ? last : first)) continue;
      if (stands) return true;
      // Each end of the leg may be out by the rounding.
      const spareS = leftS + ROUNDING_M / this.speedOn(segment.line);
      if (this.travel(segment, alongM(segment, xM[first], yM[first]), spareS)) return true;
    }
    return false;
  }

  private travel(segment: Segment, fromM: number, leftS: number): boolean {
    const { line } = segment;
    const speedMps = this.speedOn(line);
    const forward = line.forward || this.demand < Demand.DIRECTION;
    const backward = line.backward || this.demand < Demand.DIRECTION;
    if (this.goals.includes(segment) && !this.isClosed(line, this.last, this.last)) {
      const { xM, yM } = this.audited.track;
      const aheadM = alongM(segment, xM[this.last], yM[this.last]) - fromM;
      const metres = Math.abs(aheadM) - ROUNDING_M;
      if (metres <= 0 || ((aheadM > 0 ? forward : backward) && metres <= leftS * speedMps)) return true;
    }
    return (
      (forward && this.reach(segment.end, segment, leftS - (segment.lengthM - fromM) / speedMps)) ||
      (backward && this.reach(segment.start, segment, leftS - fromM / speedMps))
    );
  }

  private reach(vertex: Vertex, by: Segment, leftS: number): boolean {
    if (leftS < 0 || (vertex.search === this.searches && vertex.leftS >= leftS)) return false;
    vertex.search = this.searches;
    vertex.leftS = leftS;
    for (const segment of vertex.segments) {
      const { line } = segment;
      if (segment === by || !this.takes(line)) continue;
      if (this.isClosed(line, this.first, this.first) && this.isClosed(line, this.last, this.last)) continue;
      if (this.travel(segment, segment.start === vertex ? 0 : segment.lengthM, leftS)) return true;
    }
    return false;
  }

  private speedOn(line: Line): number {
    return this.demand < Demand.SPEED ? Math.max(ANY_SPEED_MPS, line.speedMps) : line.speedMps;
  }

  private takes({ taxiway: { heaviestWake, maxSpanM } }: Line): boolean {
    if (this.demand < Demand.SIZE) return true;
    return (
      (maxSpanM === null || this.spanM <= maxSpanM) &&
      (heaviestWake === null || this.wakeRank <= WAKES.indexOf(heaviestWake))
    );
  }

  /** At any time from one point of the track to another. */
  private isClosed({ closures }: Line, first: number, last: number): boolean {
    if (closures.length === 0 || this.demand < Demand.CLOSURES) return false;
    const { timeS } = this.audited.track;
    return closures.some((closure) => overlaps(closure, timeS[first], timeS[last]));
  }
}
