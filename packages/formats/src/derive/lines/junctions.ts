// The engine lets an aircraft take any joint of up to 90° at full speed, and none sharper. So each
// junction is opened up: its arms are cut back, and each turn that can be made gets a curve of its own.
import type { Point } from "@offblock/engine/geometry";
import type { Node, Way } from "../graph/graph.ts";
import { opposite, turnDeg } from "../plane.ts";
import { curve, poseAt, radiusM, type Pose } from "../polyline.ts";
import type { Chain } from "./chains.ts";
import { lineOf, turnSpeedMps, type Line } from "./line.ts";

/** One end of a chain, seen from its junction. */
export interface Arm {
  readonly chain: Chain;
  /** From the junction outward. */
  readonly points: readonly Point[];
  readonly canArrive: boolean;
  readonly canLeave: boolean;
  /** How much of the chain the junction takes. */
  cutM: number;
}

const STRAIGHT_ON_DEG = 20;
/** A turn up to here is always possible; a sharper one only with room for the least radius. */
const SQUARE_DEG = 110;
const SHARPEST_DEG = 155;
const LEAST_RADIUS_M = 6;
const TURN_RADIUS_M = 38;
const LONGEST_CUT_M = 70;
const SHORTEST_CUT_M = 12;
/** An arm's direction is taken over this length, which evens out a shaky drawing. */
const DIRECTION_OVER_M = 12;

/** Each chain's two arms, and each node's. */
export function armsOf(chains: readonly Chain[]): { byChain: Map<Chain, Arm[]>; byNode: Map<Node, Arm[]> } {
  const [byChain, byNode] = [new Map<Chain, Arm[]>(), new Map<Node, Arm[]>()];
  for (const chain of chains) {
    const { points, way, ends } = chain;
    const arms = [
      { chain, points, canArrive: !way.oneWay, canLeave: true, cutM: 0 },
      { chain, points: points.toReversed(), canArrive: true, canLeave: !way.oneWay, cutM: 0 },
    ];
    byChain.set(chain, arms);
    for (const [i, node] of ends.entries()) byNode.set(node, [...(byNode.get(node) ?? []), arms[i]]);
  }
  return { byChain, byNode };
}

/** Sets how far back each arm would like to be cut: not at all where lines only run into each other. */
export function planCuts(arms: readonly Arm[]): void {
  const turns = pairsOf(arms).map(([a, b]) => ({
    arms: [a, b],
    turnDeg: turnDeg(
      opposite(poseAt(a.points, DIRECTION_OVER_M).heading),
      poseAt(b.points, DIRECTION_OVER_M).heading,
    ),
    jointDeg: turnDeg(opposite(poseAt(a.points, 0).heading), poseAt(b.points, 0).heading),
  }));
  // Where a drawn fillet runs into a line, the turn back along it is no turn that anyone makes.
  const isPlain = ({ turnDeg, jointDeg }: (typeof turns)[number]): boolean =>
    jointDeg <= STRAIGHT_ON_DEG || (jointDeg > SHARPEST_DEG && turnDeg > SQUARE_DEG);
  if (turns.every(isPlain)) return;
  for (const arm of arms) {
    const sharpestDeg = Math.max(
      0,
      ...turns
        .filter((turn) => turn.arms.includes(arm) && turn.turnDeg <= SHARPEST_DEG)
        .map((turn) => turn.turnDeg),
    );
    arm.cutM = Math.max(
      arm.cutM,
      SHORTEST_CUT_M,
      Math.min(LONGEST_CUT_M, TURN_RADIUS_M * Math.tan((sharpestDeg * Math.PI) / 360)),
    );
  }
}

/** Shares a chain between the junctions at its ends, where it is too short for both cuts. */
export function fitCuts([first, second]: readonly Arm[]): void {
  const { lengthM } = first.chain;
  const wantedM = first.cutM + second.cutM;
  if (wantedM === 0 || wantedM < lengthM - 2) return;
  // An end that is not cut keeps a little of the chain, and so the direction in which it is joined.
  const availableM = first.cutM === 0 || second.cutM === 0 ? Math.max(lengthM / 2, lengthM - 3) : lengthM;
  for (const arm of [first, second]) arm.cutM *= availableM / wantedM;
}

/** Where the junction ends on an arm, facing outward. */
export function portOf({ points, cutM }: Arm): Pose {
  return { point: poseAt(points, cutM).point, heading: poseAt(points, cutM - 0.01).heading };
}

/** A curve for each turn of at least `leastDeg` that can be made between two arms. */
export function turnsBetween(arms: readonly Arm[], leastDeg: number): Line[] {
  return pairsOf(arms).flatMap((pair) => {
    const [a, b] = pair[0].canArrive && pair[1].canLeave ? pair : [pair[1], pair[0]];
    if (!a.canArrive || !b.canLeave || a.cutM === 0) return [];
    const [from, to] = [{ ...portOf(a), heading: opposite(portOf(a).heading) }, portOf(b)];
    const angleDeg = turnDeg(from.heading, to.heading);
    const points = curve(from, to);
    const isTooSharp =
      angleDeg > SHARPEST_DEG || (angleDeg > SQUARE_DEG && radiusM(points, angleDeg) < LEAST_RADIUS_M);
    if (angleDeg < leastDeg || isTooSharp) return [];
    return [lineOf(points, wayThrough(a, b), turnSpeedMps(points))];
  });
}

/** A turn bears the name of the shorter, linking taxiway, so that closing that one closes its turns too. */
function wayThrough(a: Arm, b: Arm): Way {
  const [shorter, longer] = [a.chain, b.chain].sort((one, other) => one.lengthM - other.lengthM);
  const spansM = [a, b].flatMap(({ chain }) => chain.way.maxSpanM ?? []);
  return {
    name: shorter.way.name ?? longer.way.name,
    oneWay: !(b.canArrive && a.canLeave),
    maxSpanM: spansM.length > 0 ? Math.min(...spansM) : null,
  };
}

function pairsOf(arms: readonly Arm[]): [Arm, Arm][] {
  return arms.flatMap((a, i) => arms.slice(i + 1).map((b): [Arm, Arm] => [a, b]));
}
