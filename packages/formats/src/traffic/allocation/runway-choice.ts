import { performanceOf } from "@offblock/engine/aircraft";
import type { Airport, RunwayConfiguration } from "@offblock/engine/airport";
import { distanceM } from "@offblock/engine/geometry";
import { RouteFinder } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { ImportError, listSome, quote } from "../../report/index.ts";
import type { Draft } from "./draft.ts";

/** How long a movement keeps the next one off its runway, on average. */
const RUNWAY_TIME_S: Record<Movement, number> = { DEP: 75, ARR: 90 };

/** The configuration named, or else the first of those that agree best with the runways that flights have. */
export function chooseConfiguration(
  { configurations }: Airport,
  drafts: readonly Draft[],
  name: string | undefined,
): RunwayConfiguration | undefined {
  if (name !== undefined) {
    const named = configurations.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (named) return named;
    const known = listSome(configurations.map((each) => quote(each.name)));
    throw new ImportError(
      "INVALID_OPTION",
      `The airport has no configuration ${quote(name)}. It has ${known}.`,
    );
  }
  const agreeing = configurations.map(
    ({ uses }) =>
      drafts.filter((draft) =>
        uses.some((use) => use.movement === draft.movement && use.runway === draft.runway),
      ).length,
  );
  return configurations[agreeing.indexOf(Math.max(...agreeing))];
}

/** The runway ends that a flight can use from a stand. */
export class RunwayChoice {
  private readonly airport: Airport;
  private readonly configuration: RunwayConfiguration | undefined;
  private finder: RouteFinder | undefined;
  private readonly routed = new Map<string, string[]>();
  private readonly strips: ReadonlyMap<string, { readonly name: string; readonly lengthM: number }>;

  constructor(airport: Airport, configuration: RunwayConfiguration | undefined) {
    this.airport = airport;
    this.configuration = configuration;
    this.strips = new Map(
      airport.runways.flatMap(({ name, ends }) =>
        ends.map((end) => [end.name, { name, lengthM: distanceM(ends[0].point, ends[1].point) }] as const),
      ),
    );
  }

  unimpededS({ movement, wake, aircraftType }: Draft, stand: string, runway: string): number | null {
    this.finder ??= new RouteFinder(this.airport);
    return this.finder.unimpededS({ movement, wake, aircraftType, stand, runway });
  }

  /** The flight's own runway, or those of the configuration; only those with a route. */
  preferred(draft: Draft, stand: string): string[] {
    const configured = endsFor(draft.movement, this.configuration ? [this.configuration] : []);
    const likely = configured.filter((end) => draft.likelyRunways.includes(end));
    const ends = draft.runway
      ? [draft.runway]
      : [likely, draft.likelyRunways, configured].find((each) => each.length > 0);
    return this.withRoute(draft, stand, ends ?? []);
  }

  /** As `preferred`, or else any end that a configuration uses, or else any at all. */
  possible(draft: Draft, stand: string): string[] {
    const preferred = this.preferred(draft, stand);
    if (preferred.length > 0 || draft.runway) return preferred;
    const used = this.withRoute(draft, stand, endsFor(draft.movement, this.airport.configurations));
    return used.length > 0 ? used : this.withRoute(draft, stand, [...this.strips.keys()]);
  }

  /** Gives each flight without a runway the one on which it would be done soonest, taxi and queue together. */
  allocate(drafts: readonly Draft[]): void {
    const freeAtS = new Map<string | undefined, number>();
    for (const draft of drafts.toSorted((a, b) => a.readyS - b.readyS)) {
      const { stand, movement } = draft;
      if (stand === null) continue;
      const options = (draft.runway ? [draft.runway] : this.possible(draft, stand)).map((end) => {
        const strip = this.strips.get(end)?.name;
        const startS = Math.max(draft.readyS, freeAtS.get(strip) ?? -Infinity);
        return { end, strip, startS, doneS: startS + (this.unimpededS(draft, stand, end) ?? 0) };
      });
      if (options.length === 0) continue;
      const best = options.reduce((a, b) => (b.doneS < a.doneS ? b : a));
      freeAtS.set(best.strip, best.startS + RUNWAY_TIME_S[movement]);
      if (draft.runway === null) draft.assumed.add("runway");
      draft.runway = best.end;
    }
  }

  /** A runway that is too short is left out while there is another. */
  private withRoute(draft: Draft, stand: string, ends: readonly string[]): string[] {
    const key = [draft.movement, draft.wake, draft.aircraftType, stand, ...ends].join("\n");
    const routed = this.routed.get(key) ?? this.findRouted(draft, stand, ends);
    this.routed.set(key, routed);
    return routed;
  }

  private findRouted(draft: Draft, stand: string, ends: readonly string[]): string[] {
    const { takeoffDistanceM, landingDistanceM } = performanceOf(draft);
    const neededM = draft.movement === "DEP" ? takeoffDistanceM : landingDistanceM;
    const routed = ends.filter((end) => this.unimpededS(draft, stand, end) !== null);
    const long = routed.filter((end) => (this.strips.get(end)?.lengthM ?? 0) >= neededM);
    return long.length > 0 ? long : routed;
  }
}

function endsFor(movement: Movement, configurations: readonly RunwayConfiguration[]): string[] {
  const uses = configurations.flatMap(({ uses }) => uses).filter((use) => use.movement === movement);
  return [...new Set(uses.map(({ runway }) => runway))];
}
