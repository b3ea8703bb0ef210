import { isClosed, type Course } from "./course.ts";
import { PlanWalk, type Margin, type Move } from "./move.ts";
import type { Plan } from "./plan.ts";
import { obstructsRoll, passTooClose, stretchesMeet, type Occupancy } from "./rules.ts";
import type { WakeTable } from "./wake-table.ts";

/** What stands in a move's way: an aircraft's number, or one of these. */
export const CLEAR = -1;
export const CLOSED = -2;

/** A move as it is booked: a box around it in whole metres, then its samples and its runway areas. */
const [WEST, EAST, SOUTH, NORTH, FROM, TO, REAR, FRONT, AREAS, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** The moves of one tick. They are few, so a scan of their boxes beats any index. */
interface Row {
  fields: Int32Array;
  readonly courses: Course[];
}

/** Who is where at each coming tick, and who uses each runway when. */
export class Reservations {
  #now = -Infinity;
  #rows: Row[] = [];
  readonly #runwayUses: Plan[][] = [];
  readonly #separationM: number;
  readonly #wakes: WakeTable;
  readonly #box = new Int32Array(FIELDS);
  readonly #booked = { course: null as unknown as Course, from: 0, to: 0, rear: 0, front: 0 };

  constructor(separationM: number, wakes: WakeTable) {
    this.#separationM = separationM;
    this.#wakes = wakes;
  }

  get now(): number {
    return this.#now;
  }

  /** From this tick on, nothing that is booked stands in anyone's way. */
  get clearFromTick(): number {
    let rows = this.#rows.length;
    while (rows > 0 && this.#rows[rows - 1].courses.length === 0) rows--;
    return this.#now + rows + this.#wakes.longestGap;
  }

  /** Forgets the past, but for take-offs whose wake still counts. */
  advance(now: number): void {
    const past = this.#rows.splice(0, now - this.#now);
    for (const row of past) row.courses.length = 0;
    this.#rows.push(...past);
    this.#now = now;
    for (const [runway, uses] of this.#runwayUses.entries())
      this.#runwayUses[runway] = uses?.filter((plan) => plan.runwayTick + this.#wakes.longestGap > now) ?? [];
  }

  clear(): void {
    for (const row of this.#rows) row.courses.length = 0;
    this.#runwayUses.length = 0;
  }

  book(plan: Plan, margin: Margin): void {
    this.#usesOf(plan.course).push(plan);
    while (this.#rows.length < plan.endTick - this.#now)
      this.#rows.push({ fields: new Int32Array(8 * FIELDS), courses: [] });
    const walk = new PlanWalk(plan, this.#now, margin);
    while (walk.next()) {
      const row = this.#rows[walk.move.tick - this.#now];
      const at = row.courses.length * FIELDS;
      if (at === row.fields.length) {
        const fields = new Int32Array(2 * at);
        fields.set(row.fields);
        row.fields = fields;
      }
      describe(walk.move, row.fields, at);
      row.courses.push(plan.course);
    }
  }

  cancel(plan: Plan): void {
    const uses = this.#usesOf(plan.course);
    if (uses.includes(plan)) uses.splice(uses.indexOf(plan), 1);
    for (let tick = Math.max(this.#now, plan.startTick); tick < plan.endTick; tick++) {
      const { fields, courses } = this.#rows[tick - this.#now];
      const last = courses.length - 1;
      let entry = last;
      while (courses[entry] !== plan.course) entry--;
      if (entry < last) {
        courses[entry] = courses[last];
        for (let field = 0; field < FIELDS; field++)
          fields[entry * FIELDS + field] = fields[last * FIELDS + field];
      }
      courses.pop();
    }
  }

  /** Who is in the way of a move. Without `heedStretches`, only the others' nominal positions count. */
  blocker(move: Move, heedStretches: boolean): number {
    const { course } = move;
    if (course.closures.length > 0 && isClosed(course, move.from, move.to, move.tick)) return CLOSED;
    if (move.tick - this.#now >= this.#rows.length) return CLEAR;
    const { fields, courses } = this.#rows[move.tick - this.#now];
    const box = this.#box;
    describe(move, box, 0);
    const separationM = this.#separationM;
    const west = box[WEST] - separationM;
    const east = box[EAST] + separationM;
    const south = box[SOUTH] - separationM;
    const north = box[NORTH] + separationM;
    const areas = box[AREAS];
    for (let entry = 0, at = 0; entry < courses.length; entry++, at += FIELDS) {
      // No difference is negative if the boxes overlap; one test of the sign saves four unpredictable branches.
      const overlap =
        (east - fields[at + WEST]) |
        (fields[at + EAST] - west) |
        (north - fields[at + SOUTH]) |
        (fields[at + NORTH] - south);
      const sharedAreas = areas & fields[at + AREAS];
      if ((overlap < 0 && sharedAreas === 0) || courses[entry].owner === course.owner) continue;
      const other = this.#bookedMove(courses[entry], fields, at, heedStretches);
      if (overlap >= 0 && (passTooClose(move, other, separationM) || stretchesMeet(move, other, separationM)))
        return other.course.owner;
      if (sharedAreas !== 0 && (obstructsRoll(move, other) || obstructsRoll(other, move)))
        return other.course.owner;
    }
    return CLEAR;
  }

  /** Whose wake gap a roll that starts at `tick` would break, as leader or as follower. */
  wakeBlocker(course: Course, tick: number): number {
    for (const { course: other, runwayTick } of this.#usesOf(course)) {
      const isTooClose =
        runwayTick <= tick
          ? other.isDeparture && tick - runwayTick < this.#wakes.gap(other.wakeClass, course.wakeClass)
          : course.isDeparture && runwayTick - tick < this.#wakes.gap(course.wakeClass, other.wakeClass);
      if (isTooClose && other.owner !== course.owner) return other.owner;
    }
    return CLEAR;
  }

  /** The first `most` things in the way of what is left of a plan: on the runway first, then as they are met. */
  blockers(plan: Plan, margin: Margin, most: number, fromTick = this.#now): number[] {
    const onRunway = plan.runwayTick < fromTick ? CLEAR : this.wakeBlocker(plan.course, plan.runwayTick);
    const found = onRunway === CLEAR ? [] : [onRunway];
    const walk = new PlanWalk(plan, fromTick, margin);
    while (found.length < most && walk.next()) {
      const blocker = this.blocker(walk.move, margin.uncertainty > 0);
      if (blocker !== CLEAR && !found.includes(blocker)) found.push(blocker);
    }
    return found;
  }

  #usesOf(course: Course): Plan[] {
    return (this.#runwayUses[course.route.gateway.strip.runwayIndex] ??= []);
  }

  #bookedMove(course: Course, fields: Int32Array, at: number, withStretch: boolean): Occupancy {
    const booked = this.#booked;
    booked.course = course;
    booked.from = fields[at + FROM];
    booked.to = fields[at + TO];
    booked.rear = withStretch ? fields[at + REAR] : booked.to;
    booked.front = withStretch ? fields[at + FRONT] : booked.to;
    return booked;
  }
}

function describe({ course, from, to, rear, front }: Occupancy, fields: Int32Array, at: number): void {
  const first = Math.min(from, rear);
  let west = course.x[front];
  let east = west;
  let south = course.y[front];
  let north = south;
  let areas = 0;
  for (let i = first; i < front; i++) {
    const x = course.x[i];
    const y = course.y[i];
    if (x < west) west = x;
    else if (x > east) east = x;
    if (y < south) south = y;
    else if (y > north) north = y;
    areas |= course.areas[i];
  }
  // Storing cuts off the fraction, toward zero.
  fields[at + WEST] = west - 1;
  fields[at + EAST] = east + 1;
  fields[at + SOUTH] = south - 1;
  fields[at + NORTH] = north + 1;
  fields[at + FROM] = from;
  fields[at + TO] = to;
  fields[at + REAR] = rear;
  fields[at + FRONT] = front;
  fields[at + AREAS] = areas;
}
