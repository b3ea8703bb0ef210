"use client";
export { AirportsPage as default } from "../../../airports/airports-page.tsx";
