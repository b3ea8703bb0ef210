import type { ReactNode } from "react";
import { Page } from "../components/page.tsx";
import { Panel } from "../components/panel.tsx";
import { RunFinder } from "./run-finder.tsx";
import { useSelection } from "./use-selection.tsx";

export function RunsPage(): ReactNode {
  const { selection, compareButton } = useSelection();
  return (
    <Page
      title="Runs"
      description="A run is one simulated day: a version of a scenario with a seed."
      actions={compareButton}
    >
      <Panel flush>
        <RunFinder selection={selection} />
      </Panel>
    </Page>
  );
}
