import { performanceOf } from "../aircraft/index.ts";
import { remembered } from "../collections/index.ts";
import { ticksOf } from "../routes/index.ts";
import type { Situation } from "../situation/situation.ts";
import type { Flight } from "../traffic/index.ts";

/** The situation's wake gaps in ticks, between classes of aircraft of the same categories. */
export class WakeTable {
  readonly longestGap: number;
  readonly #classes = new Map<string, number>();
  readonly #gaps: readonly (readonly number[])[];

  constructor({ flights, wakeGapS }: Pick<Situation, "flights" | "wakeGapS">) {
    const members: Flight[] = [];
    for (const flight of flights) remembered(this.#classes, keyOf(flight), () => members.push(flight) - 1);
    this.#gaps = members.map((leader) => members.map((follower) => ticksOf(wakeGapS(leader, follower))));
    this.longestGap = this.#gaps.flat().reduce((a, b) => Math.max(a, b), 0);
  }

  classOf(flight: Flight): number {
    return this.#classes.get(keyOf(flight)) as number;
  }

  /** From a take-off to the next take-off or landing on that runway. */
  gap(leaderClass: number, followerClass: number): number {
    return this.#gaps[leaderClass][followerClass];
  }
}

/** Every wake scheme goes by one of these two categories. */
function keyOf(flight: Flight): string {
  return `${flight.wake} ${performanceOf(flight).recat}`;
}
