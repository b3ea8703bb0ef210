"use client";
export { Workbench as default } from "../../shell/workbench.tsx";
