import { insertByRunwayTime, type Aircraft } from "./aircraft.ts";
import { placeInTurn } from "./priority-pass.ts";
import { startsFromTick, type Solver, type Step } from "./solver.ts";

/**
 * BB, the "1 against n" method (§2.2.2): at each step every aircraft is solved anew, in the order of
 * expected runway time. A raised priority lasts, or the next step would run into the same dead end.
 */
export class BranchAndBound implements Solver {
  readonly #horizonTicks: number;
  #order: Aircraft[] = [];

  constructor(horizonTicks: number) {
    this.#horizonTicks = horizonTicks;
  }

  dueTick(aircraft: Aircraft): number {
    return startsFromTick(aircraft) - this.#horizonTicks;
  }

  solve({ search, planned, newcomers }: Step): void {
    const unordered = new Set([...planned, ...newcomers]);
    const order = this.#order.filter((aircraft) => unordered.delete(aircraft));
    insertByRunwayTime(order, [...unordered]);
    for (const aircraft of planned) search.board.lift(aircraft);
    placeInTurn(search, { order, first: 0 });
    this.#order = order;
  }
}
