"use client";
import { RunPage } from "../../../runs/run-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(RunPage);
