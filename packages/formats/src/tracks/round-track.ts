import type { Phase, Track } from "@offblock/engine/result";

export const UNITS_PER_S = 1000;
export const UNITS_PER_M = 100;

/**
 * A track to the millisecond and the centimetre. Every writer rounds so, and a track gives the same
 * bytes whether it comes from the engine or from storage.
 */
export function roundTrack(track: Track): Track {
  const [timeS, xM, yM]: number[][] = [[], [], []];
  const phase: Phase[] = [];
  for (let i = 0; i < track.timeS.length; i++) {
    const time = round(track.timeS[i], UNITS_PER_S);
    // Points that fall in one millisecond become the last of them, so that times keep rising.
    const place = time === timeS.at(-1) ? timeS.length - 1 : timeS.length;
    timeS[place] = time;
    xM[place] = round(track.xM[i], UNITS_PER_M);
    yM[place] = round(track.yM[i], UNITS_PER_M);
    phase[place] = track.phase[i];
  }
  return { flightId: track.flightId, timeS, xM, yM, phase };
}

/** Adding zero turns −0 into 0. */
function round(value: number, units: number): number {
  return Math.round(value * units) / units + 0;
}
