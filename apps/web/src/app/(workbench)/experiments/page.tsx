"use client";
export { ExperimentsPage as default } from "../../../experiments/experiments-page.tsx";
