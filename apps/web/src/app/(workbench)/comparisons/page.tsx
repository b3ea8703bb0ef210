"use client";
export { ComparisonsPage as default } from "../../../comparisons/comparisons-page.tsx";
