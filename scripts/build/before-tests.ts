// vitest's global set-up: builds what a project's tests start as threads or processes.
import type {} from "vitest";
import type { TestProject } from "vitest/node";
import { ensureBuilt } from "./ensure.js";

declare module "vitest" {
  interface ProvidedContext {
    buildTargets: string[];
  }
}

export default function buildBeforeTests(project: TestProject): void {
  ensureBuilt(project.getProvidedContext().buildTargets);
}
