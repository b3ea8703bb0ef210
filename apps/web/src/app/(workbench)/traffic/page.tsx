"use client";
export { TrafficDaysPage as default } from "../../../traffic/traffic-days-page.tsx";
