import { z } from "zod";
import { valid } from "../errors/index.ts";
import { type Change, publish } from "../events/index.ts";
import {
  builder,
  Comment,
  ConnectionOf,
  type Context,
  DELETED,
  listed,
  mutation,
  pageArgs,
  Person,
  plainFields,
  Scenario,
  TEXTS,
} from "../graphql/index.ts";
import type { Rows } from "../store/index.ts";

plainFields(Comment, { body: ["String", "Plain text."] });

builder.objectField(Comment, "author", (t) =>
  t.field({
    type: Person,
    description: "Who wrote it.",
    resolve: ({ authorId }, _, { loader }) => loader.row("person", authorId),
  }),
);

builder.objectField(Scenario, "comments", (t) =>
  t.field({
    type: ConnectionOf.comment,
    description: "Newest first. Empty through a share link.",
    args: pageArgs(t.arg),
    resolve: ({ id }, page, { access, loader }) =>
      listed(
        loader,
        { table: "comment", parent: ["scenarioId", id], where: access.listable.ofScenario },
        page,
      ),
  }),
);

async function announce(
  { access, db, loader }: Context,
  { id, scenarioId }: Rows["comment"],
  action: Change["action"],
): Promise<void> {
  const { teamId } = await loader.row("scenario", scenarioId);
  await publish(db, {
    teamId,
    subject: "COMMENT",
    action,
    id,
    actorId: access.personId,
    scenarioIds: [scenarioId],
  });
}

mutation("addComment", {
  description: "Comments on a scenario.",
  args: (arg) => ({ scenarioId: arg.id(), body: arg.string() }),
  returns: { comment: [Comment, "The comment."] },
  resolve: async ({ scenarioId, ...args }, context) => {
    const { access, db } = context;
    await access.get("scenario", scenarioId, "edit");
    const { body } = valid(z.object({ body: TEXTS.prose.min(1) }), args);
    const comment = await db.comment.create({ data: { scenarioId, body, authorId: access.personId } });
    await announce(context, comment, "CREATED");
    return { comment };
  },
});

mutation("deleteComment", {
  description: "For its author or an owner.",
  args: (arg) => ({ id: arg.id() }),
  returns: DELETED,
  resolve: async ({ id }, context) => {
    await context.access.getOwn("comment", id, { orOwner: true });
    await announce(context, await context.db.comment.delete({ where: { id } }), "DELETED");
    return { deletedId: id };
  },
});
