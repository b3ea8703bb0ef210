export { readScenario, readScenarioFile, writeScenarioFile, type ScenarioFile } from "./scenario-file.ts";
