"use client";
import { ScenarioPage } from "../../../scenarios/scenario-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(ScenarioPage);
