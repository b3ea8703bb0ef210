import { CLEAR, Move, type Course, type Hold, type Margin, type Reservations } from "../separation/index.ts";

/** The waits of a way through the lattice. A wait at sample 0 is on the stand or in the air. */
export type Waits = Hold[];

export interface ForwardLimits {
  /** The most waiting in all, and the most before the start. */
  readonly most: number;
  readonly mostBeforeStart: number;
  /** The least waiting, to be done by the time the aircraft leaves sample `leastBy`. */
  readonly least: number;
  readonly leastBy: number;
}

/**
 * The graph that the branch and bound explores for one aircraft on one course (§2.2.2, §4.2.2). A node is
 * a sample and the delay so far, which together give the time. Its two sons are to go and to hold, where
 * that meets no aircraft already booked. No node is explored twice.
 */
export class Lattice {
  /** The last aircraft that stood in a search's way. */
  lastBlocker = CLEAR;
  readonly #reservations: Reservations;
  readonly #move = new Move();
  #margin!: Margin;
  #firstSample = 0;
  /** The tick at which sample 0 would be left with no delay. */
  #baseTick = 0;
  #visits = new Uint32Array(1 << 16);
  #visit = 0;
  /** For each sample of the way being explored, the delay and the spread with which it is left. */
  readonly #delays: number[] = [];
  readonly #spreads: number[] = [];

  constructor(reservations: Reservations) {
    this.#reservations = reservations;
  }

  /** Sets the root: the aircraft is at `sample` of the course at `tick`. */
  open(course: Course, sample: number, tick: number, margin: Margin): void {
    this.#move.course = course;
    this.#margin = margin;
    this.#firstSample = sample;
    this.#baseTick = tick - sample;
    this.#visit++;
    while (this.#delays.length <= course.last) {
      this.#delays.push(0);
      this.#spreads.push(0.5);
    }
  }

  /**
   * The way with the least delay, which goes on whenever it can and so waits as late as it can. Ways
   * through the lattice cannot cross without meeting, so the first that a go-first search finds is the best.
   */
  forward({ most, mostBeforeStart, least, leastBy }: ForwardLimits): Waits | null {
    const [move, delays, spreads] = [this.#move, this.#delays, this.#spreads];
    const { course } = move;
    const first = this.#firstSample;
    this.#visit++;
    delays[first] = spreads[first] = 0;
    let sample = first;
    let mayGo = true;
    while (sample < course.last) {
      const delay = delays[sample];
      const tick = this.#baseTick + sample + delay;
      if (
        mayGo &&
        (sample !== leastBy || delay >= least) &&
        (sample !== course.lineUpFrom || this.#isRunwayFree(delay)) &&
        this.#enter(sample + 1, delay, move.go(sample, tick, spreads[sample], this.#margin))
      ) {
        delays[++sample] = delay;
        spreads[sample] = move.spread;
        continue;
      }
      move.hold(sample, tick, spreads[sample], this.#margin);
      mayGo =
        delay < most &&
        (sample === 0
          ? delay < mostBeforeStart
          : course.canHold[sample] && this.#enter(sample, delay + 1, move));
      if (mayGo) {
        delays[sample]++;
        spreads[sample] = move.spread;
      } else if (--sample < first) return null;
    }
    return this.#waits();
  }

  /**
   * For a departure on its stand, the way that takes off with exactly this delay and waits as early as it
   * can: on the stand, with engines off. Nodes that led nowhere are remembered until the next `open`.
   * Holds are not known yet on the way back, so the stretch is taken never to shrink.
   */
  backward(delay: number): Waits | null {
    if (!this.#isRunwayFree(delay)) return null;
    const [move, delays] = [this.#move, this.#delays];
    const { course } = move;
    const { uncertainty } = this.#margin;
    let sample = course.last;
    delays[sample] = delay;
    let mayGo = true;
    // Here `delays` first holds the delay with which each sample is reached.
    while (sample > 0) {
      const reached = delays[sample];
      const tick = this.#baseTick + sample + reached - 1;
      const spread = uncertainty * Math.max(0, sample - 1 - course.taxiFrom);
      if (mayGo && this.#enter(sample - 1, reached, move.go(sample - 1, tick, spread, this.#margin))) {
        delays[--sample] = reached;
        continue;
      }
      mayGo =
        reached > 0 &&
        course.canHold[sample] &&
        this.#enter(sample, reached - 1, move.hold(sample, tick, spread + 1, this.#margin));
      if (mayGo) delays[sample]--;
      else if (++sample > course.last) return null;
    }
    for (let i = 0; i < course.last; i++) delays[i] = delays[i + 1];
    return this.#waits();
  }

  #isRunwayFree(delay: number): boolean {
    const { course } = this.#move;
    return this.#passes(this.#reservations.wakeBlocker(course, this.#baseTick + course.rollFrom + delay));
  }

  /** Takes a move to a node, unless the node is explored already or the move is blocked. */
  #enter(sample: number, delay: number, move: Move): boolean {
    const node = delay * (move.course.last + 1) + sample;
    if (node >= this.#visits.length) {
      const visits = new Uint32Array(2 * node);
      visits.set(this.#visits);
      this.#visits = visits;
    }
    if (this.#visits[node] === this.#visit) return false;
    if (!this.#passes(this.#reservations.blocker(move, this.#margin.uncertainty > 0))) return false;
    this.#visits[node] = this.#visit;
    return true;
  }

  #passes(blocker: number): boolean {
    if (blocker >= 0) this.lastBlocker = blocker;
    return blocker === CLEAR;
  }

  #waits(): Waits {
    const waits = [];
    let delay = 0;
    for (let sample = this.#firstSample; sample < this.#move.course.last; sample++) {
      if (this.#delays[sample] > delay) waits.push({ sample, ticks: this.#delays[sample] - delay });
      delay = this.#delays[sample];
    }
    return waits;
  }
}
