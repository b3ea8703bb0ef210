export { airlineOf } from "./airline.ts";
export { identifyStands } from "./identify-stands.ts";
export { oppositeEndName, runwayEndName, runwayEndNames } from "./runway-name.ts";
export { UniqueNames } from "./unique-names.ts";
export { StandMatcher } from "./stand-matcher.ts";
