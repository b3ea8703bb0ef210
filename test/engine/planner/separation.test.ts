import { createRandom } from "@offblock/engine/random";
import { runwayStrips } from "@offblock/engine/routes";
import { CLEAR, createPlan, NO_MARGIN, PlanWalk, progressAt } from "@offblock/engine/separation";
import { expect, test } from "vitest";
import { boxesOverlap, writeBox } from "../../../packages/engine/src/separation/box.ts";
import { flight } from "../fixtures.ts";
import { AIRPORTS, arenaOf, crowd } from "./arena.ts";
import { plainRules } from "./plain-rules.ts";

const TEN_PERCENT = { uncertainty: 0.1, untilTick: 60 };

function movesOf(plan, now, margin) {
  const moves = [];
  for (const walk = new PlanWalk(plan, now, margin); walk.next();) moves.push({ ...walk.move });
  return moves;
}

test.each([NO_MARGIN, TEN_PERCENT])(
  "the reservations find what a test of every pair finds, with %o",
  (margin) => {
    const outcomes = { blocked: 0, clear: 0 };
    for (let seed = 0; seed < 30; seed++) {
      const random = createRandom(seed);
      const airport = AIRPORTS[seed % 3];
      const { aircraft, board, wakes } = arenaOf(airport, crowd(airport, seed, 10, 200));
      const [probe, cancelled, ...others] = aircraft.map(({ courses, readyTick }) => {
        const course = random.pick(courses);
        return createPlan(course, readyTick, [
          { sample: course.canHold.indexOf(1) + 2, ticks: 1 + random.below(9) },
        ]);
      });
      for (const plan of [cancelled, ...others]) board.reservations.book(plan, margin);
      board.reservations.cancel(cancelled);
      const plain = plainRules(others, wakes, 0, margin);
      for (const move of movesOf(probe, 0, margin)) {
        const expected = plain.blockers(move);
        expect(expected.length > 0 ? expected : [CLEAR]).toContain(board.reservations.blocker(move, true));
        outcomes[expected.length > 0 ? "blocked" : "clear"]++;
        const isFree = board.reservations.wakeBlocker(probe.course, move.tick) === CLEAR;
        expect(isFree).toBe(plain.isRunwayFree(probe.course, move.tick));
      }
    }
    expect(Math.min(outcomes.blocked, outcomes.clear)).toBeGreaterThan(300);
  },
);

test("packed boxes overlap whenever the true ones do, far from the origin too", () => {
  const random = createRandom(1);
  for (let i = 0; i < 5000; i++) {
    const centre = random.pick([0, -32_768, 65_536, 5_400_000]);
    const [a, b] = [0, 1].map(() => {
      const [x, y] = [0, 1].map(() => Float64Array.from([0, 1], () => centre + random.between(-200, 200)));
      const box = new Int32Array(2);
      writeBox({ x, y }, 0, 1, 30, box, 0);
      return { x, y, box };
    });
    const gap = (axis) =>
      Math.max(Math.min(...a[axis]) - Math.max(...b[axis]), Math.min(...b[axis]) - Math.max(...a[axis]));
    const gapM = Math.max(gap("x"), gap("y"));
    // In between, the size of a cell decides.
    if (gapM <= 60 || gapM > 64) expect(boxesOverlap(...a.box, ...b.box)).toBe(gapM <= 60);
  }
});

test("a move touches a runway's area if any point of it does", () => {
  const [strip] = runwayStrips(AIRPORTS[0]);
  expect(strip.touches({ x: 1000, y: -100 }, { x: 1000, y: 100 }, 90)).toBe(true);
  expect(strip.touches({ x: 1000, y: -150 }, { x: 1000, y: -90 }, 90)).toBe(false);
  expect(strip.touches({ x: 3090, y: 150 }, { x: 3200, y: 0 }, 90)).toBe(false);
  expect(strip.touches({ x: 3000, y: 100 }, { x: 3150, y: 50 }, 90)).toBe(true);
});

test("the stretch grows with the distance taxied, shrinks in a wait, and ends with the window", () => {
  const [course] = arenaOf(AIRPORTS[0], [flight("A")]).aircraft[0].courses;
  const holdAt = course.taxiFrom + 25;
  const plan = createPlan(course, -course.taxiFrom, [{ sample: holdAt, ticks: 4 }]);
  const moves = movesOf(plan, 0, { uncertainty: 0.1, untilTick: 40 });
  const reach = (tick) => [moves[tick].to - moves[tick].rear, moves[tick].front - moves[tick].to];
  expect([0, 9, 19].map(reach)).toEqual([
    [0, 0],
    [1, 1],
    [2, 2],
  ]);
  // The front stops where the aircraft is to wait, and the rear then catches up.
  expect(moves[23].front).toBe(holdAt);
  expect([25, 26, 27].map((tick) => reach(tick)[0])).toEqual([2, 1, 0]);
  expect([38, 40].map(reach)).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test("a walk that starts in mid-plan goes on as the whole one does", () => {
  const [course] = arenaOf(AIRPORTS[0], [flight("A")]).aircraft[0].courses;
  const holds = [3, 4, 9].map((offset) => ({ sample: course.taxiFrom + offset, ticks: offset }));
  const plan = createPlan(course, 7, holds);
  const whole = movesOf(plan, 0, NO_MARGIN);
  for (const [index, { tick, from }] of whole.entries()) {
    expect(movesOf(plan, tick, NO_MARGIN)).toEqual(whole.slice(index));
    expect(progressAt(plan, tick).sample).toBe(from);
  }
});
