"use client";
export { AircraftTypesPage as default } from "../../../traffic/aircraft-types-page.tsx";
