import { performanceOf } from "../aircraft/index.ts";
import { distanceM, type Point } from "../geometry/index.ts";
import {
  FASTEST_TAXI_MPS,
  landingRollShares,
  PUSHBACK_PAUSE_S,
  runwayStrips,
  takeoffRollM,
  TICK_S,
  ticksOf,
  type Route,
  type Strip,
} from "../routes/index.ts";
import type { Closure, Situation } from "../situation/situation.ts";
import type { Flight } from "../traffic/index.ts";
import { runwayBit, type Course, type CourseClosure } from "./course.ts";
import type { WakeTable } from "./wake-table.ts";

/** Positions as they are stored, so that what is checked is exactly what is reported. */
class Samples {
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly linkAt: number[] = [];

  get last(): number {
    return this.x.length - 1;
  }

  add(from: Point, to: Point, share: number, link: number): void {
    this.x.push(Math.round((from.x + (to.x - from.x) * share) * 100) / 100 + 0);
    this.y.push(Math.round((from.y + (to.y - from.y) * share) * 100) / 100 + 0);
    this.linkAt.push(link);
  }
}

/** Turns routes into courses, under one situation's rules. */
export class CourseSampler {
  readonly #situation: Situation;
  readonly #wakes: WakeTable;
  readonly #strips: readonly Strip[];
  readonly #timedClosures: readonly Closure[];

  constructor(situation: Situation, wakes: WakeTable, timedClosures: readonly Closure[]) {
    this.#situation = situation;
    this.#wakes = wakes;
    this.#strips = runwayStrips(situation.airport);
    this.#timedClosures = timedClosures;
  }

  sample(owner: number, flight: Flight, route: Route, pace = 1): Course {
    const { gateway } = route;
    const isDeparture = flight.movement === "DEP";
    const samples = new Samples();
    if (isDeparture) samples.add(route.links[0].points[0], route.links[0].points[0], 0, 0);
    else
      for (const share of landingRollShares(gateway))
        samples.add(gateway.strip.start, gateway.access.point, share, 0);
    const groundFrom = samples.last;
    const taxiFrom = groundFrom + addTaxi(samples, route, pace);
    const taxiTo = samples.last;
    if (isDeparture) {
      const runM = distanceM(gateway.access.point, gateway.strip.end);
      for (const rolledM of takeoffRollM(gateway, performanceOf(flight).takeoffDistanceM).slice(1))
        samples.add(gateway.access.point, gateway.strip.end, rolledM / runM, route.links.length - 1);
    }

    const { x, y, linkAt, last } = samples;
    const areas = this.#areasOf(samples);
    const canHold = x.map(
      (_, i) => i >= Math.max(1, taxiFrom) && i < taxiTo && !this.#isInArea(x[i], y[i], areas[i]),
    );
    const freeAhead = x.map(() => 0);
    for (let i = last - 1; i >= 0; i--) if (areas[i] === 0) freeAhead[i] = freeAhead[i + 1] + 1;
    return {
      owner,
      wakeClass: this.#wakes.classOf(flight),
      route,
      isDeparture,
      pace,
      x,
      y,
      last,
      taxiFrom,
      taxiTo,
      rollFrom: isDeparture ? taxiTo : 0,
      lineUpFrom: isDeparture ? Math.max(0, canHold.lastIndexOf(true)) : 0,
      waitingAt: isDeparture && flight.slotS !== null ? this.#waitingSample(route, linkAt, canHold) : -1,
      areas,
      canHold,
      freeAhead,
      linkAt,
      closures: this.#closuresOf(flight, route, samples, groundFrom, taxiTo),
    };
  }

  #areasOf({ x, y, last }: Samples): number[] {
    const areas = [];
    const { runwayAreaM } = this.#situation.settings;
    for (let i = 0; i < last; i++) {
      let bits = 0;
      for (const strip of this.#strips)
        if (strip.touches(x[i], y[i], x[i + 1], y[i + 1], runwayAreaM)) bits |= runwayBit(strip.runwayIndex);
      areas.push(bits);
    }
    return areas;
  }

  #isInArea(x: number, y: number, areasOfMove: number): boolean {
    const { runwayAreaM } = this.#situation.settings;
    return areasOfMove !== 0 && this.#strips.some((strip) => strip.touches(x, y, x, y, runwayAreaM));
  }

  #waitingSample({ links }: Route, linkAt: readonly number[], canHold: readonly boolean[]): number {
    const link = links.findLastIndex(({ points }) =>
      this.#situation.airport.waitingAreas.some(
        ({ point }) => distanceM(point, points[points.length - 1]) === 0,
      ),
    );
    return linkAt.findLastIndex((at, sample) => at <= link && canHold[sample]);
  }

  #closuresOf(
    flight: Flight,
    route: Route,
    samples: Samples,
    groundFrom: number,
    taxiTo: number,
  ): CourseClosure[] {
    const { linkAt, last } = samples;
    const { access, strip } = route.gateway;
    const isDeparture = flight.movement === "DEP";
    const movesOf = ({ kind, place }: Closure): [first: number, last: number][] => {
      switch (kind) {
        case "stand":
          return place !== flight.stand ? [] : isDeparture ? [[0, 0]] : [[last - 1, last - 1]];
        case "access":
          return place !== access.name
            ? []
            : isDeparture
              ? [[taxiTo - 1, taxiTo]]
              : [[groundFrom - 1, groundFrom]];
        case "runway":
          return place !== strip.runway ? [] : isDeparture ? [[taxiTo, last - 1]] : [[0, groundFrom - 1]];
        case "taxiway":
          return route.links.flatMap(({ taxiway }, link) => {
            if (taxiway.id !== place) return [];
            const entered = linkAt.findIndex((at) => at >= link);
            const left = linkAt.findIndex((at) => at > link);
            return [[Math.max(groundFrom, entered - 1), (left < 0 ? taxiTo : left) - 1]];
          });
      }
    };
    return this.#timedClosures
      .flatMap((closure) =>
        movesOf(closure).map(([firstMove, lastMove]) => ({
          firstMove,
          lastMove,
          // A move that ends as the closure starts is still there at that instant.
          fromTick: ticksOf(closure.fromS) - 1,
          toTick: ticksOf(closure.toS),
          modification: closure.modification,
        })),
      )
      .sort((a, b) => a.firstMove - b.firstMove || a.fromTick - b.fromTick);
  }
}

/** Adds a sample for each tick along the links, and returns the number of moves before the taxi starts. */
function addTaxi(samples: Samples, { links, speedsMps }: Route, pace: number): number {
  let elapsedS = 0;
  let ticks = 0;
  let pushbackTicks = 0;
  const travel = (from: Point, to: Point, seconds: number, link: number): void => {
    // The margin leaves a sample that falls on the very end to the caller.
    for (; (ticks + 1) * TICK_S < elapsedS + seconds - 1e-8; ticks++)
      samples.add(from, to, ((ticks + 1) * TICK_S - elapsedS) / seconds, link);
    elapsedS += seconds;
  };
  for (const [index, { id, points, isPushback }] of links.entries()) {
    if (!isPushback && links[index - 1]?.isPushback) {
      travel(points[0], points[0], PUSHBACK_PAUSE_S, index - 1);
      pushbackTicks = ticks;
    }
    const speedMps = isPushback ? speedsMps[id] : Math.min(speedsMps[id] * pace, FASTEST_TAXI_MPS);
    for (let i = 1; i < points.length; i++)
      travel(points[i - 1], points[i], distanceM(points[i - 1], points[i]) / speedMps, index);
  }
  const end = links[links.length - 1].points.at(-1) as Point;
  samples.add(end, end, 0, links.length - 1);
  return pushbackTicks;
}
