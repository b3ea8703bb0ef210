import type { ReactNode } from "react";
import { graphql } from "../api/graphql.ts";
import { useData } from "../api/use-data.ts";
import { ComparePage } from "../comparisons/compare-page.tsx";
import { Await } from "../components/await.tsx";
import { Page } from "../components/page.tsx";
import { Panel } from "../components/panel.tsx";
import { Failed } from "../components/states.tsx";
import { RunPage } from "../runs/run-page.tsx";
import { ScenarioPage } from "../scenarios/scenario-page.tsx";
import { Frame } from "../shell/frame.tsx";

const Shared = graphql(`
  query Shared {
    shared {
      scenario {
        id
      }
      run {
        id
      }
      comparison {
        id
      }
    }
  }
`);

/** What a share link shows: the same pages as for a member, to which the API gives no team and so no controls. */
export function SharedPage(): ReactNode {
  return (
    <Frame note="Shared with you, read-only">
      <Await what="what was shared" from={useData(Shared, {})}>
        {({ shared }) => {
          if (shared?.scenario) return <ScenarioPage id={shared.scenario.id} />;
          if (shared?.run) return <RunPage id={shared.run.id} />;
          if (shared?.comparison) return <ComparePage id={shared.comparison.id} />;
          return (
            <Page title="Share link">
              <Panel>
                <Failed title="This link no longer works">
                  It was revoked, or was not copied whole. Ask its sender for a new one.
                </Failed>
              </Panel>
            </Page>
          );
        }}
      </Await>
    </Frame>
  );
}
