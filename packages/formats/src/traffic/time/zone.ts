import type { Position } from "../../geography/index.ts";
import { DAY_S } from "./written-date.ts";

/** Clocks change on a quarter of an hour. */
const STEADY_S = 900;

/** A time zone, with instants in seconds since 1970 and wall times counted as if they were UTC. */
export class Zone {
  readonly name: string | null;
  private readonly lookUp: (instantS: number) => number;
  private readonly offsets = new Map<number, number>();

  constructor(name: string | null, lookUp: (instantS: number) => number) {
    this.name = name;
    this.lookUp = lookUp;
  }

  offsetS(instantS: number): number {
    const period = Math.floor(instantS / STEADY_S);
    const offset = this.offsets.get(period) ?? this.lookUp(period * STEADY_S);
    this.offsets.set(period, offset);
    return offset;
  }

  /** Two instants in the hour that is repeated when clocks go back, the earlier first; otherwise one. */
  instantsOf(wallS: number): number[] {
    const noon = (Math.floor(wallS / DAY_S) + 0.5) * DAY_S;
    const [before, after] = [this.offsetS(noon - 1.5 * DAY_S), this.offsetS(noon + 1.5 * DAY_S)];
    if (before === after) return [wallS - before];
    const valid = [before, after].filter((offset) => this.offsetS(wallS - offset) === offset);
    return (valid.length > 0 ? valid : [before]).map((offset) => wallS - offset);
  }

  midnightS(day: number): number {
    return this.instantsOf(day * DAY_S)[0];
  }

  dayOf(instantS: number): number {
    return Math.floor((instantS + this.offsetS(instantS)) / DAY_S);
  }
}

/** For a file that names no zone and has no place: its clocks never change. */
export const NO_ZONE = new Zone(null, () => 0);

export function fixedZone(offsetS: number): Zone {
  const minutes = Math.abs(offsetS) / 60;
  const hours = `${Math.floor(minutes / 60)}${minutes % 60 ? `:${String(minutes % 60).padStart(2, "0")}` : ""}`;
  return new Zone(offsetS === 0 ? "UTC" : `UTC${offsetS < 0 ? "-" : "+"}${hours}`, () => offsetS);
}

/** An IANA name, or an offset such as `UTC+2`; null if there is no such zone. */
export async function namedZone(name: string): Promise<Zone | null> {
  if (/^(utc|gmt|z)$/i.test(name)) return fixedZone(0);
  const { FixedOffsetZone, IANAZone } = await import("luxon");
  const fixed = FixedOffsetZone.parseSpecifier(name.replace(/^(gmt)?(?=[+-])/i, "UTC"));
  if (fixed) return Math.abs(fixed.offset(0)) <= 14 * 60 ? fixedZone(60 * fixed.offset(0)) : null;
  if (!/^[a-z][\w/+-]*$/i.test(name) || !IANAZone.isValidZone(name)) return null;
  const zone = IANAZone.create(name);
  return new Zone(name, (instantS) => Math.round(60 * zone.offset(1000 * instantS)));
}

export async function zoneAt(position: Position | null): Promise<Zone | null> {
  if (!position) return null;
  const { default: lookUp } = await import("@photostructure/tz-lookup");
  return namedZone(lookUp(position.latitude, position.longitude));
}
