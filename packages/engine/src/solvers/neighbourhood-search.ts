import type { Random } from "../random/index.ts";
import type { Aircraft } from "./aircraft.ts";
import type { Board, Placement } from "./board.ts";
import type { PlanSearch } from "./plan-search.ts";
import { LEAST_REGRET, rivalsOf } from "./rivalry.ts";
import { startsFromTick, type Solver, type Step } from "./solver.ts";
import { warmStart } from "./warm-start.ts";

const MOST_LIFTED = 8;
/** The first attempts of a step may make the plan this much worse, in ticks; the last ones may not. */
const TOLERANCE = 2;
/** An aircraft that starts this soon is picked more often: later steps cannot make up for it. */
const SOON_TICKS = 60;
const SOON_FACTOR = 3;
/** Beside its own and its ideal course, an aircraft tries this share of the others: more attempts gain more. */
const OTHER_COURSE_SHARE = 0.25;
/** In this share of attempts some aircraft are given a course at random, since a worse one may make room. */
const BLIND_SHARE = 0.1;

/**
 * LNS, large-neighbourhood search over the window and the anticipation. It lifts a delayed aircraft and
 * a few of its rivals out of a complete plan, puts them back in another order, and keeps what is better.
 */
export class NeighbourhoodSearch implements Solver {
  readonly #horizonTicks: number;
  readonly #effort: number;
  readonly #random: Random;

  /** `effort` is the number of attempts for each new aircraft. */
  constructor(horizonTicks: number, effort: number, random: Random) {
    this.#horizonTicks = horizonTicks;
    this.#effort = effort;
    this.#random = random;
  }

  dueTick(aircraft: Aircraft): number {
    return startsFromTick(aircraft) - this.#horizonTicks;
  }

  solve(step: Step): void {
    const { search } = step;
    const { board } = search;
    const everyone = warmStart(step);
    const ideals = new Map(everyone.map((aircraft) => [aircraft, search.ideal(aircraft)]));
    const idealOf = (aircraft: Aircraft): Placement => ideals.get(aircraft) as Placement;
    const attempts = this.#effort * Math.max(1, step.newcomers.length);
    let best = everyone.map((aircraft) => board.of(aircraft));
    let aboveBest = 0;
    for (let attempt = 0; attempt < attempts; attempt++) {
      const seed = this.#pickDelayed(everyone, board, idealOf);
      if (!seed) break;
      const lifted = this.#neighbourhood(seed, (aircraft) =>
        rivalsOf(idealOf(aircraft), [this.#random.next() < 0.5 ? 0 : this.#random.next()], board, everyone),
      );
      const tolerance = TOLERANCE * (1 - attempt / attempts) * this.#random.next();
      aboveBest += reinsert(lifted, search, idealOf, tolerance + 1e-6, this.#random);
      if (aboveBest <= 0) [best, aboveBest] = [everyone.map((aircraft) => board.of(aircraft)), 0];
    }
    board.restore(best);
  }

  /** The worse off, the likelier; but by the square root, so that a hopeless one does not take every turn. */
  #pickDelayed(
    everyone: readonly Aircraft[],
    board: Board,
    idealOf: (aircraft: Aircraft) => Placement,
  ): Aircraft | null {
    const weights = everyone.map((aircraft) => {
      const regret = board.of(aircraft).cost - idealOf(aircraft).cost;
      return regret < LEAST_REGRET
        ? 0
        : Math.sqrt(regret) * (board.of(aircraft).plan.startTick < board.now + SOON_TICKS ? SOON_FACTOR : 1);
    });
    return weights.some((weight) => weight > 0) ? everyone[this.#random.weighted(weights)] : null;
  }

  /** The seed, rivals of it and rivals of those, in the order that they are to be put back. */
  #neighbourhood(seed: Aircraft, rivalsOfOne: (aircraft: Aircraft) => Aircraft[]): Aircraft[] {
    const random = this.#random;
    const size = 2 + random.below(MOST_LIFTED - 1);
    const lifted = [seed];
    for (let i = 0; i < lifted.length && lifted.length < size; i++)
      for (const rival of random.shuffle(rivalsOfOne(lifted[i])))
        if (lifted.length < size && !lifted.includes(rival)) lifted.push(rival);
    return random.next() < 0.5 ? [seed, ...random.shuffle(lifted.slice(1))] : random.shuffle(lifted);
  }
}

/** Plans the aircraft anew in this order, unless that adds `tolerance` or more. Returns the change in cost. */
function reinsert(
  order: readonly Aircraft[],
  search: PlanSearch,
  idealOf: (aircraft: Aircraft) => Placement,
  tolerance: number,
  random: Random,
): number {
  const { board } = search;
  const before = order.map((aircraft) => board.lift(aircraft) as Placement);
  // What the aircraft may cost above their ideals, all together.
  let allowance = before.reduce((sum, { aircraft, cost }) => sum + cost - idealOf(aircraft).cost, tolerance);
  const isBlind = random.next() < BLIND_SHARE;
  for (const { aircraft, plan, hasMargin } of before) {
    const usual = [plan.course, idealOf(aircraft).plan.course];
    const courses =
      isBlind && random.next() < 0.5
        ? [random.pick(aircraft.courses)]
        : aircraft.courses.filter((course) => usual.includes(course) || random.next() < OTHER_COURSE_SHARE);
    const lowest = idealOf(aircraft).cost;
    const placement = search.best(aircraft, { courses, bound: lowest + allowance, needsMargin: hasMargin });
    if (!placement) {
      board.restore(before);
      return 0;
    }
    board.place(placement);
    allowance -= placement.cost - lowest;
  }
  return tolerance - allowance;
}
