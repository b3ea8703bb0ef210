"use client";
export { NewExperimentPage as default } from "../../../experiments/new-experiment-page.tsx";
