import { Box, Code, TextInput } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { graphql } from "../api/graphql.ts";
import { Errors, mutate } from "../api/mutate.ts";
import { useData } from "../api/use-data.ts";
import { Await } from "../components/await.tsx";
import { DataTable } from "../components/data-table.tsx";
import { DialogButton } from "../components/dialog-button.tsx";
import { FormDialog } from "../components/form-dialog.tsx";
import { TextLink } from "../components/links.tsx";
import { Moment } from "../components/moment.tsx";
import { Pager, useCursor } from "../components/pager.tsx";
import { Panel } from "../components/panel.tsx";
import { ConfirmButton } from "../components/confirm-button.tsx";
import { Secret } from "../components/secret.tsx";
import { Empty } from "../components/states.tsx";
import { routes } from "../shell/routes.ts";

const Keys = graphql(`
  query Keys($after: String) {
    me {
      apiKeys(first: 50, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          name
          prefix
          createdAt
          lastUsedAt
        }
      }
    }
  }
`);
const CreateKey = graphql(
  `
    mutation CreateKey($name: String!) {
      createApiKey(name: $name) {
        secret
        apiKey {
          id
        }
        errors {
          ...Errors
        }
      }
    }
  `,
  [Errors],
);
const RevokeKey = graphql(
  `
    mutation RevokeKey($id: ID!) {
      revokeApiKey(id: $id) {
        errors {
          ...Errors
        }
      }
    }
  `,
  [Errors],
);

export function ApiKeys(): ReactNode {
  const keys = useData(Keys, { after: useCursor() });
  const [made, setMade] = useState<{ secret: string; apiKey: { id: string } } | null>(null);
  const create = (close: () => void): ReactNode => (
    <FormDialog
      title="New API key"
      submitLabel="Create key"
      send={(field) => mutate(CreateKey, { name: field("name") }).then(setMade)}
      onClose={close}
    >
      <TextInput
        name="name"
        label="Name"
        description="What will use it, so that you know which to revoke."
        required
        data-autofocus
      />
    </FormDialog>
  );
  const revoke = async (id: string): Promise<void> => {
    await mutate(RevokeKey, { id });
    if (made?.apiKey.id === id) setMade(null);
  };
  const description = (
    <>
      A key can do all that you can. Scripts send it as <Code>Authorization: Bearer KEY</Code>. Try queries in
      the <TextLink href={routes.explorer}>API explorer</TextLink>.
    </>
  );
  return (
    <Panel
      title="API keys"
      description={description}
      actions={<DialogButton dialog={create}>New key</DialogButton>}
      flush
    >
      {made && (
        <Box px="md" pb="sm">
          <Secret label="Your new key" value={made.secret} />
        </Box>
      )}
      <Await what="your keys" from={keys}>
        {({ me }) =>
          me?.apiKeys.totalCount ? (
            <>
              <DataTable
                label="Your keys"
                rows={me.apiKeys.nodes}
                rowKey={({ id }) => id}
                columns={[
                  { header: "Name", cell: ({ name }) => name },
                  { header: "Starts with", cell: ({ prefix }) => <Code>{prefix}…</Code> },
                  { header: "Made", cell: ({ createdAt }) => <Moment at={createdAt} /> },
                  {
                    header: "Last used",
                    cell: ({ lastUsedAt }) => (lastUsedAt ? <Moment at={lastUsedAt} /> : "Never"),
                  },
                  {
                    header: "Action",
                    numeric: true,
                    cell: ({ id, name }) => (
                      <ConfirmButton
                        verb="Revoke"
                        what={`the key “${name}”`}
                        consequence="Scripts that use it stop at once."
                        act={() => revoke(id)}
                      />
                    ),
                  },
                ]}
              />
              <Pager list={me.apiKeys} />
            </>
          ) : (
            <Empty title="No keys yet">Make one to drive Offblock from a script.</Empty>
          )
        }
      </Await>
    </Panel>
  );
}
