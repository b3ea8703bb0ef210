import { Group, Stack, Text, Textarea } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import type { ReactNode } from "react";
import { graphql } from "../api/graphql.ts";
import { Errors, mutate } from "../api/mutate.ts";
import { useData } from "../api/use-data.ts";
import { ActionButton } from "../components/action-button.tsx";
import { Await } from "../components/await.tsx";
import { ConfirmButton } from "../components/confirm-button.tsx";
import { Moment } from "../components/moment.tsx";
import { Pager, useCursor } from "../components/pager.tsx";
import { Panel } from "../components/panel.tsx";
import { Empty } from "../components/states.tsx";
import { mayEdit, useSession } from "../shell/session.tsx";
import type { Scenario } from "./scenario-query.ts";

const CommentList = graphql(`
  query CommentList($id: ID!, $after: String) {
    scenario(id: $id) {
      comments(first: 50, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          body
          createdAt
          author {
            id
            name
          }
        }
      }
    }
  }
`);
const AddComment = graphql(
  `
    mutation AddComment($scenarioId: ID!, $body: String!) {
      addComment(scenarioId: $scenarioId, body: $body) {
        errors {
          ...Errors
        }
      }
    }
  `,
  [Errors],
);
const DeleteComment = graphql(
  `
    mutation DeleteComment($id: ID!) {
      deleteComment(id: $id) {
        errors {
          ...Errors
        }
      }
    }
  `,
  [Errors],
);

export function Comments({ scenario: { id: scenarioId, team } }: { scenario: Scenario }): ReactNode {
  const { me } = useSession();
  const comments = useData(CommentList, { id: scenarioId, after: useCursor("comments") });
  const [typed, setTyped] = useSessionStorage({
    key: `offblock.comment.${me.id}.${scenarioId}`,
    defaultValue: "",
    getInitialValueInEffect: false,
  });
  const send = (): Promise<void> => mutate(AddComment, { scenarioId, body: typed }).then(() => setTyped(""));
  return (
    <Stack maw={760} gap="sm">
      {mayEdit(team) && (
        <Group align="flex-end" gap="xs" wrap="nowrap">
          <Textarea
            flex={1}
            aria-label="New comment"
            placeholder="Write a comment for the team"
            autosize
            minRows={2}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <ActionButton disabled={typed.trim() === ""} action={send}>
            Comment
          </ActionButton>
        </Group>
      )}
      <Await what="the comments" from={comments}>
        {({ scenario }) =>
          scenario?.comments.totalCount ? (
            <>
              {scenario.comments.nodes.map(({ id, body, createdAt, author }) => (
                <Panel key={id}>
                  <Group justify="space-between" mih={24}>
                    <Text size="xs" c="dimmed">
                      <b>{author.name}</b> · <Moment at={createdAt} />
                    </Text>
                    {mayEdit(team) && (author.id === me.id || team?.myRole === "OWNER") && (
                      <ConfirmButton
                        verb="Delete"
                        what="the comment"
                        consequence="This cannot be undone."
                        act={() => mutate(DeleteComment, { id })}
                      />
                    )}
                  </Group>
                  <Text size="sm" style={{ whiteSpace: "pre-wrap" }}>
                    {body}
                  </Text>
                </Panel>
              ))}
              <Pager list={scenario.comments} parameter="comments" />
            </>
          ) : (
            <Empty title="No comments yet">
              Comments appear here for the whole team as they are written.
            </Empty>
          )
        }
      </Await>
    </Stack>
  );
}
