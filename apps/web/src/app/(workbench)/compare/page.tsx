"use client";
import { ComparePage } from "../../../comparisons/compare-page.tsx";
import { byId } from "../../../shell/by-id.tsx";

export default byId(ComparePage);
