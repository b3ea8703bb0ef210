import type { Runway, RunwayAccess, RunwayUse } from "@offblock/engine/airport";
import type { Link, Network } from "@offblock/engine/routes";
import type { Movement } from "@offblock/engine/traffic";
import { Axis } from "../runways.ts";
import { linksServed } from "./reach.ts";

/** A runway end that aircraft can really use one way or the other. */
export interface UsableEnd {
  readonly runway: Runway;
  readonly axis: Axis;
  readonly use: RunwayUse;
  /** The longest run that its accesses give. */
  readonly runM: number;
  /** How many stands lie on its routes. */
  readonly stands: number;
}

interface Option {
  readonly name: string;
  readonly runM: number;
  readonly stands: ReadonlySet<number>;
}

const SHORTEST_RUN_M = 400;
const NARROW_BODY_SPAN_M = 36;
const CHOICE: Record<Movement, { readonly most: number; readonly leastRunM: (longestM: number) => number }> =
  {
    DEP: { most: 4, leastRunM: (longestM) => Math.max(0.7 * longestM, longestM - 900) },
    ARR: { most: 8, leastRunM: (longestM) => Math.min(1100, 0.5 * longestM) },
  };

/** Chooses the entries and exits of each runway end. `standLinks` has the links that pass each stand. */
export function usableEnds(
  runways: readonly Runway[],
  accesses: readonly RunwayAccess[],
  network: Network,
  standLinks: readonly (readonly Link[])[],
): UsableEnd[] {
  return runways.flatMap((runway) =>
    [0, 1].flatMap((end) =>
      (["ARR", "DEP"] as const).flatMap((movement) => {
        const axis = Axis.of(runway, end);
        const optionsFor = (spanM: number): Option[] =>
          accesses
            .filter((access) => access.runway === runway.name)
            .map(({ name, point }) => {
              const served = linksServed(network, movement, [point], axis.heading, spanM);
              const stands = new Set(
                [...standLinks.keys()].filter((i) => standLinks[i].some(({ id }) => served[id])),
              );
              return {
                name,
                stands,
                runM: movement === "DEP" ? axis.lengthM - axis.alongM(point) : axis.alongM(point),
              };
            })
            .filter(({ runM, stands }) => runM > SHORTEST_RUN_M && stands.size > 0)
            .sort((a, b) => b.runM - a.runM);
        // The accesses that airliners fit must not be crowded out by narrow ones.
        const isLimited = network.links.some(
          ({ taxiway }) => (taxiway.maxSpanM ?? Infinity) < NARROW_BODY_SPAN_M,
        );
        const picked = (isLimited ? [0, NARROW_BODY_SPAN_M] : [0]).flatMap((spanM) =>
          choose(optionsFor(spanM), movement),
        );
        const chosen = [...new Map(picked.map((option) => [option.name, option])).values()].sort(
          (a, b) => a.runM - b.runM,
        );
        if (chosen.length === 0) return [];
        const use = { movement, runway: runway.ends[end].name, accesses: chosen.map(({ name }) => name) };
        const stands = new Set(picked.flatMap((option) => [...option.stands])).size;
        return [{ runway, axis, use, runM: chosen[chosen.length - 1].runM, stands }];
      }),
    ),
  );
}

/** `options` come with the longest run first. */
function choose(options: readonly Option[], movement: Movement): Option[] {
  const { most, leastRunM } = CHOICE[movement];
  const mostStands = Math.max(...options.map(({ stands }) => stands.size));
  const main = options.filter(({ stands }) => stands.size >= mostStands / 2);
  const long = main.filter(({ runM }) => runM >= leastRunM(main[0].runM));
  // Departures want the longest runs. Arrivals want the first exits that they can make, and the last.
  const chosen =
    movement === "DEP" || long.length <= most ? long.slice(0, most) : [long[0], ...long.slice(1 - most)];
  const covered = new Set(chosen.flatMap(({ stands }) => [...stands]));
  for (const option of options) {
    if ([...option.stands].every((stand) => covered.has(stand))) continue;
    chosen.push(option);
    for (const stand of option.stands) covered.add(stand);
  }
  return chosen;
}
