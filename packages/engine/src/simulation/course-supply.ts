import { TICK_S, type RouteFinder } from "../routes/index.ts";
import type { Course, CourseSampler } from "../separation/index.ts";
import type { Settings } from "../scenario/index.ts";
import { startsFromTick, type Aircraft, type Method } from "../solvers/index.ts";

/** A closure that starts up to this long after a flight could start may still be in its way. */
const CLOSURE_REACH_S = 7200;

/** Gives each aircraft its courses when it comes into view. */
export class CourseSupply {
  readonly #finder: RouteFinder;
  readonly #sampler: CourseSampler;
  readonly #method: Method;
  readonly #count: number;

  constructor(finder: RouteFinder, sampler: CourseSampler, method: Method, settings: Settings) {
    this.#finder = finder;
    this.#sampler = sampler;
    this.#method = method;
    this.#count = method.plans ? settings.routesPerFlight : 1;
  }

  equip(aircraft: Aircraft): void {
    if (aircraft.courses.length > 0) return;
    const { number, flight, slot } = aircraft;
    const isRegulated = slot !== null;
    const choice = { count: this.#count, entries: this.#method.entries, isRegulated, mayWait: isRegulated };
    const routes = this.#finder.routes(flight, choice);
    const fromS = startsFromTick(aircraft) * TICK_S;
    const detours = this.#finder.detours(flight, choice, routes, fromS, fromS + CLOSURE_REACH_S);
    aircraft.courses = [...routes, ...detours].map((route) => this.#sampler.sample(number, flight, route));
  }

  /** The aircraft's courses at another taxi speed. */
  atPace({ number, flight, courses }: Aircraft, pace: number): readonly Course[] {
    return pace === 1
      ? courses
      : courses.map(({ route }) => this.#sampler.sample(number, flight, route, pace));
  }
}
