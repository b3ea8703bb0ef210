import { z } from "zod";
import { modificationSchema } from "./modifications.ts";
import { settingsSchema } from "./settings.ts";

export const scenarioSchema = z.strictObject({
  formatVersion: z.literal(1).default(1),
  settings: settingsSchema.prefault({}),
  modifications: z.array(modificationSchema).max(200).default([]),
});

/** How a day is simulated, with every default filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
/** A scenario as a user writes it: anything may be left out. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
