import { AccessError } from "../errors/index.ts";
import { type Role, sha256, type Store, type Tx } from "../store/index.ts";
import { canSeeScenario } from "./rules.ts";

export interface Credential {
  readonly kind: "session" | "key" | "link";
  readonly secret: string;
}

/** Who is asking. With neither a person nor a link, nobody is signed in. */
export interface Viewer {
  readonly personId: string | null;
  /** By team id. */
  readonly roles: ReadonlyMap<string, Role>;
  readonly link: LinkGrant | null;
}

export interface LinkGrant {
  readonly id: string;
  /** The ids of the target, and of the runs, airports and traffic days that it shows. */
  readonly readable: ReadonlySet<string>;
}

export const NOBODY: Viewer = { personId: null, roles: new Map(), link: null };

const KEY_USE_PRECISION_MS = 60_000;

/** A session or a link that has ended leaves nobody. A bad key is an error, which a script should hear of. */
export async function identify(store: Store, credential: Credential | null): Promise<Viewer> {
  if (!credential) return NOBODY;
  if (credential.kind === "link") return { ...NOBODY, link: await grantOf(store.db, credential.secret) };
  // Every request comes this way, so it takes one prepared statement.
  const { rows } = await store.pool.query<{
    personId: string;
    usedAt: Date | null;
    teamId: string | null;
    role: Role;
  }>({
    name: `identify by ${credential.kind}`,
    text: `SELECT "personId", "usedAt", "teamId", role FROM (${
      credential.kind === "key"
        ? `SELECT "personId", "lastUsedAt" AS "usedAt" FROM "ApiKey" WHERE "secretHash" = $1`
        : `SELECT "personId", now() AS "usedAt" FROM "Session" WHERE "secretHash" = $1 AND "expiresAt" > now()`
    }) proof LEFT JOIN "Membership" USING ("personId")`,
    values: [sha256(credential.secret)],
  });
  if (rows.length === 0) {
    if (credential.kind === "session") return NOBODY;
    throw new AccessError("UNAUTHENTICATED", "This API key is unknown or has been revoked.");
  }
  const [{ personId, usedAt }] = rows;
  if (credential.kind === "key" && Date.now() - Number(usedAt) > KEY_USE_PRECISION_MS) {
    const where = { secretHash: sha256(credential.secret) };
    await store.db.apiKey.updateMany({ where, data: { lastUsedAt: new Date() } });
  }
  const roles = new Map(rows.flatMap(({ teamId, role }) => (teamId ? [[teamId, role] as const] : [])));
  return { personId, roles, link: null };
}

/** A link shows its target only for as long as the person who made it can see it. */
async function grantOf(db: Tx, token: string): Promise<LinkGrant | null> {
  if (!/^[\w-]+$/.test(token)) return null;
  const ofRun = { select: { id: true, scenario: true, version: true } } as const;
  const link = await db.shareLink.findUnique({
    where: { token },
    include: {
      scenario: { include: { versions: { orderBy: { number: "desc" }, take: 1 } } },
      run: ofRun,
      comparison: { select: { id: true, runs: { select: { run: ofRun } } } },
    },
  });
  if (!link) return null;
  const { scenario, run, comparison } = link;
  const runs = run ? [run] : (comparison?.runs.map((entry) => entry.run) ?? []);
  const scenarios = scenario ? [scenario] : runs.map((each) => each.scenario);
  if (!scenarios.every((each) => canSeeScenario(link.createdById, each))) return null;
  const versions = scenario?.versions ?? runs.map((each) => each.version);
  const inputs = versions.flatMap(({ airportId, trafficDayId }) => [airportId, trafficDayId]);
  const targets = [scenario, comparison, ...runs].flatMap((target) => target?.id ?? []);
  return { id: link.id, readable: new Set([...targets, ...inputs]) };
}
