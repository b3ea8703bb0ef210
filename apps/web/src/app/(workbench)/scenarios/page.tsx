"use client";
export { ScenariosPage as default } from "../../../scenarios/scenarios-page.tsx";
