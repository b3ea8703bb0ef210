import { newSecret } from "../access/index.ts";
import { refusal } from "../errors/index.ts";
import { type Change, publish, recheckAccess } from "../events/index.ts";
import {
  builder,
  Comparison,
  ConnectionOf,
  type Context,
  DELETED,
  listed,
  mutation,
  ownershipFields,
  pageArgs,
  plainFields,
  Run,
  Scenario,
  ShareLink,
  Team,
} from "../graphql/index.ts";
import type { Rows, Tx } from "../store/index.ts";

const TARGETS = ["scenario", "run", "comparison"] as const;

ownershipFields(ShareLink);
plainFields(ShareLink, { token: ["String", "Send it as the header `X-Share-Token`."] });

builder.objectFields(ShareLink, (t) => ({
  path: t.string({
    description: "The link to pass on, after the server's address.",
    resolve: ({ token }) => `/s/${token}`,
  }),
  scenario: t.field({
    type: Scenario,
    nullable: true,
    description: "The scenario that it shows, if it shows one.",
    resolve: ({ scenarioId }, _, { access }) => access.find("scenario", scenarioId),
  }),
  run: t.field({
    type: Run,
    nullable: true,
    description: "The run that it shows, if it shows one.",
    resolve: ({ runId }, _, { access }) => access.find("run", runId),
  }),
  comparison: t.field({
    type: Comparison,
    nullable: true,
    description: "The comparison that it shows, if it shows one.",
    resolve: ({ comparisonId }, _, { access }) => access.find("comparison", comparisonId),
  }),
}));

for (const [parent, column] of [
  [Team, "teamId"],
  [Scenario, "scenarioId"],
  [Run, "runId"],
  [Comparison, "comparisonId"],
] as const) {
  builder.objectField(parent as typeof Team, "shareLinks", (t) =>
    t.field({
      type: ConnectionOf.shareLink,
      description: "Newest first. Empty for all but owners and analysts.",
      args: pageArgs(t.arg),
      resolve: ({ id }, page, { access, loader }) =>
        listed(loader, { table: "shareLink", parent: [column, id], where: access.listable.shareLink }, page),
    }),
  );
}

builder.queryField("shared", (t) =>
  t.field({
    type: ShareLink,
    nullable: true,
    description: "The share link that this request came with. Null if there is none, or it has been revoked.",
    resolve: (_, __, { access: { viewer }, loader }) =>
      viewer.link && loader.find("shareLink", viewer.link.id),
  }),
);

/** `scenarios` are those behind the link's target. */
function announce(
  tx: Tx,
  { access }: Context,
  { id, teamId }: Rows["shareLink"],
  scenarios: Rows["scenario"][],
  action: Change["action"],
): Promise<void> {
  return publish(tx, {
    teamId,
    subject: "SHARE_LINK",
    action,
    id,
    actorId: access.personId,
    scenarioIds: scenarios.map((each) => each.id),
  });
}

mutation("createShareLink", {
  description: "Give exactly one id. The link also shows the airport and the traffic day, and no people.",
  args: (arg) => ({
    scenarioId: arg.id({ required: false }),
    runId: arg.id({ required: false }),
    comparisonId: arg.id({ required: false }),
  }),
  returns: { shareLink: [ShareLink, "The new link."] },
  resolve: async (args, context) => {
    const { access, db } = context;
    access.requireSomeone();
    const given = TARGETS.filter((table) => args[`${table}Id`] != null);
    if (given.length !== 1)
      throw refusal("INVALID_INPUT", "Give exactly one of scenarioId, runId and comparisonId.");
    const column = `${given[0]}Id` as const;
    const { id, teamId } = await access.get(given[0], args[column] ?? "", "edit");
    const shareLink = await db.shareLink.create({
      data: { teamId, [column]: id, token: newSecret(16), createdById: access.personId },
    });
    await announce(db, context, shareLink, await access.scenariosBehind("shareLink", shareLink), "CREATED");
    return { shareLink };
  },
});

mutation("revokeShareLink", {
  description: "Stops it at once, with its open subscriptions.",
  args: (arg) => ({ id: arg.id() }),
  returns: DELETED,
  resolve: async ({ id }, context) => {
    const { access, db } = context;
    const link = await access.get("shareLink", id, "edit");
    const scenarios = await access.scenariosBehind("shareLink", link);
    await db.$transaction(async (tx) => {
      await tx.shareLink.delete({ where: { id } });
      await recheckAccess(tx, link.teamId);
      await announce(tx, context, link, scenarios, "DELETED");
    });
    return { deletedId: id };
  },
});
