import type { Airport } from "../airport/index.ts";
import type { Scenario } from "../scenario/index.ts";
import type { TrafficDay } from "../traffic/index.ts";
import type { ScenarioProblem } from "./problem.ts";
import { slotWindow, wakeGaps } from "./rules.ts";
import type { Situation } from "./situation.ts";

export function prepareRun(
  airport: Airport,
  traffic: TrafficDay,
  scenario: Scenario,
  seed: number,
): { situation: Situation; problems: ScenarioProblem[] } {
  const flights = traffic.flights.map((flight) => ({ ...flight, spacingDelayS: 0 }));
  const situation = {
    airport,
    flights,
    settings: scenario.settings,
    seed,
    closures: [],
    restrictions: [],
    wakeGapS: wakeGaps(undefined),
    slotWindow: slotWindow(undefined),
    standOccupancy: false,
  };
  return { situation, problems: [] };
}

export function prepareSituation(
  airport: Airport,
  traffic: TrafficDay,
  scenario: Scenario,
  seed: number,
): Situation {
  return prepareRun(airport, traffic, scenario, seed).situation;
}

export function checkScenario(
  airport: Airport,
  traffic: TrafficDay,
  scenario: Scenario,
  seed = 1,
): ScenarioProblem[] {
  return prepareRun(airport, traffic, scenario, seed).problems;
}
