import type { Airport } from "../airport/index.ts";
import { parseScenario, type Scenario } from "../scenario/index.ts";
import type { TrafficDay } from "../traffic/index.ts";
import { generateTraffic } from "./generate-traffic.ts";
import { hubAirport } from "./hub.ts";

export interface DemoScenario {
  readonly name: string;
  readonly description: string;
  readonly tags: readonly string[];
  readonly scenario: Scenario;
}

export interface Demo {
  readonly airport: Airport;
  readonly trafficName: string;
  readonly traffic: TrafficDay;
  /** The first is the base case. */
  readonly scenarios: readonly DemoScenario[];
}

const HOUR_S = 3600;

/** The synthetic hub with a day that has the paper's counts, and a few questions to ask of it. */
export function createDemo(): Demo {
  const airport = hubAirport();
  return {
    airport,
    trafficName: "Demo day (synthetic)",
    traffic: generateTraffic(airport, { flights: 1433, departures: 695, slots: 278, seed: 1 }),
    scenarios: [
      {
        name: "Demo: base day",
        description: "The synthetic day, planned so that regulated flights take off at their slots.",
        tags: ["demo", "base"],
        scenario: parseScenario({}),
      },
      {
        name: "Demo: no planning",
        description: "First come, first served: departures leave when ready and queue at the runway.",
        tags: ["demo", "baseline"],
        scenario: parseScenario({ settings: { strategy: "FCFS" } }),
      },
      {
        name: "Demo: runway 26R closed in the morning",
        description: "Works close one departure runway from 09:00 to 11:00. Its flights move to the others.",
        tags: ["demo", "closure"],
        scenario: parseScenario({
          modifications: [
            { kind: "closeRunway", name: "Works on 26R", runway: "26R", fromS: 9 * HOUR_S, toS: 11 * HOUR_S },
          ],
        }),
      },
      {
        name: "Demo: 15 % more traffic, with late pushbacks",
        description: "The day grows by 15 %, and one departure in five is ready late without warning.",
        tags: ["demo", "growth"],
        scenario: parseScenario({
          settings: { latePushbackPercent: 20 },
          modifications: [{ kind: "scaleTraffic", percent: 15 }],
        }),
      },
    ],
  };
}
