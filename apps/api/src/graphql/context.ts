import type { Access } from "../access/index.ts";
import type { Services } from "../server/services.ts";

/** What only a plain HTTP request has. */
export interface Browser {
  readonly address: string;
  /** Sets the session cookie, or clears it. */
  keepSession(session: { secret: string; expiresAt: Date } | null): void;
}

export interface Context extends Services {
  readonly access: Access;
  /** Null on a WebSocket or an event stream. */
  readonly browser: Browser | null;
}
