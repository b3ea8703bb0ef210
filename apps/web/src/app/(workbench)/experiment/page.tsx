"use client";
import { ExperimentPage } from "../../../experiments/experiment-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(ExperimentPage);
