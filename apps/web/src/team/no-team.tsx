import type { ReactNode } from "react";
import { DialogButton } from "../components/dialog-button.tsx";
import { Page } from "../components/page.tsx";
import { Panel } from "../components/panel.tsx";
import { Empty } from "../components/states.tsx";
import { NewTeamDialog } from "./new-team-dialog.tsx";

export function NoTeam(): ReactNode {
  return (
    <Page title="No team">
      <Panel>
        <Empty
          title="You are not in a team"
          action={<DialogButton dialog={(close) => <NewTeamDialog onClose={close} />}>New team</DialogButton>}
        >
          Airports, scenarios and runs belong to a team. Make one, or ask an owner for an invitation link.
        </Empty>
      </Panel>
    </Page>
  );
}
