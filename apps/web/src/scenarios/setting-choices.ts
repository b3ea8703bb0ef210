import type { Predictor, SettingKey, Strategy } from "@offblock/engine/scenario";

export const STRATEGY_NAMES: Readonly<Record<Strategy, string>> = {
  FCFS: "FCFS: first come, first served",
  "BB.CAT": "BB.CAT: one aircraft at a time",
  "BB.SLOT": "BB.SLOT: one at a time, with an entry for slots",
  "GA.CAT": "GA.CAT: genetic search",
  "GA.SLOT": "GA.SLOT: genetic search, with an entry for slots",
  LNS: "LNS (recommended): improve the whole plan",
};

export const PREDICTOR_NAMES: Readonly<Record<Predictor, string>> = {
  RUNWAY_SEQUENCE: "Runway sequence",
  SIMULATION: "Simulation",
};

/** The settings that take one of a few values, with each value's name. */
export const SETTING_CHOICES: Partial<Record<SettingKey, Readonly<Record<string, string>>>> = {
  strategy: STRATEGY_NAMES,
  predictor: PREDICTOR_NAMES,
};
