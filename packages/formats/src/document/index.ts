export { checkAirport } from "./airport-document.ts";
export { checkDocument } from "./check-document.ts";
export { checkTrafficDay } from "./traffic-document.ts";
