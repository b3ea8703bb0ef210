import type { Point } from "@offblock/engine/geometry";
import type { Track } from "@offblock/engine/result";

export interface Pose {
  readonly point: Point;
  /** Where the nose points, in radians anticlockwise from east. */
  readonly heading: number;
  readonly standing: boolean;
}

/** Where an aircraft is at a moment, or null before and after its track. */
export function poseAt(track: Track, atS: number): Pose | null {
  const { timeS, xM, yM, phase } = track;
  const last = timeS.length - 1;
  if (last < 1 || atS < timeS[0] || atS > timeS[last]) return null;
  let leg = 0;
  while (leg < last - 1 && timeS[leg + 1] <= atS) leg++;
  const share = (atS - timeS[leg]) / (timeS[leg + 1] - timeS[leg] || 1);
  const between = (values: readonly number[]): number =>
    values[leg] + share * (values[leg + 1] - values[leg]);
  const moves = (at: number): boolean => xM[at + 1] !== xM[at] || yM[at + 1] !== yM[at];

  // A standing aircraft keeps the heading that it came with, or takes the one that it will leave with.
  let facing = leg;
  while (facing > 0 && !moves(facing)) facing--;
  while (facing < last - 1 && !moves(facing)) facing++;
  const sign = phase[facing] === "pushback" ? -1 : 1;
  return {
    point: { x: between(xM), y: between(yM) },
    heading: Math.atan2(sign * (yM[facing + 1] - yM[facing]), sign * (xM[facing + 1] - xM[facing])),
    standing: !moves(leg),
  };
}
