import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import { WebSocket } from "ws";
import { until } from "./until.ts";

export const SCHEMA = buildSchema(readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8"));

const ROOTS = {
  query: SCHEMA.getQueryType()!,
  mutation: SCHEMA.getMutationType()!,
  subscription: SCHEMA.getSubscriptionType()!,
};

export type Args = Record<string, unknown>;

export interface Operation {
  query: string;
  variables?: Args;
}

/** An operation on one root field, with its arguments as variables. A mutation's errors are always selected. */
export function operation(name: string, variables: Args = {}, selection = ""): Operation {
  const [kind, root] = Object.entries(ROOTS).find(([, type]) => name in type.getFields())!;
  const args = Object.keys(variables).map(
    (key) => root.getFields()[name].args.find((arg) => arg.name === key) ?? { name: key, type: "Unknown" },
  );
  const list = (items: string[]) => (items.length > 0 ? `(${items.join(", ")})` : "");
  const fields = kind === "mutation" ? `${selection} errors { code field message }` : selection;
  const declared = list(args.map((arg) => `$${arg.name}: ${arg.type}`));
  return {
    query: `${kind}${declared} { ${name}${list(args.map((arg) => `${arg.name}: $${arg.name}`))} { ${fields} } }`,
    variables,
  };
}

/** What an operation over a stream has sent so far. */
export interface Stream {
  readonly results: any[];
  ended: boolean;
  /** Waits for a result whose only root field meets `condition`, and returns that field. */
  until(condition: (item: any) => unknown): Promise<any>;
  /** Waits for the end, and returns every result. */
  all(): Promise<any[]>;
  close(): void;
}

/** Talks to a server as a script or a browser would. It keeps the cookie that it is given. */
export class Client {
  readonly url: string;
  readonly headers: Record<string, string>;

  constructor(url: string, headers: Record<string, string> = {}) {
    this.url = url;
    this.headers = { ...headers };
  }

  static withKey(url: string, secret: string) {
    return new Client(url, { authorization: `Bearer ${secret}` });
  }

  async fetch(path: string, init: RequestInit & { headers?: Record<string, string> } = {}) {
    const response = await fetch(this.url + path, {
      redirect: "manual",
      ...init,
      headers: { ...this.headers, ...init.headers },
    });
    const [cookie] = response.headers.getSetCookie();
    if (cookie) this.headers.cookie = cookie.split(";")[0];
    return response;
  }

  async send(body: Operation): Promise<{ status: number; data?: any; errors?: any[] }> {
    const response = await this.fetch("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    return { status: response.status, ...((await response.json()) as object) };
  }

  /** The data of an operation. Throws if it has errors. */
  async graphql(query: string, variables?: Args) {
    const { data, errors } = await this.send({ query, variables });
    if (errors) throw new Error(`${errors[0].extensions?.code}: ${errors[0].message}`);
    return data;
  }

  /** The value of one root field. A mutation's payload may hold errors. */
  async attempt(name: string, args?: Args, selection?: string) {
    const { query, variables } = operation(name, args, selection);
    return (await this.graphql(query, variables))[name];
  }

  /** Like `attempt`, and throws if the payload holds errors. */
  async call(name: string, args?: Args, selection?: string) {
    const value = await this.attempt(name, args, selection);
    if (value?.errors?.length) throw new Error(`${name}: ${JSON.stringify(value.errors)}`);
    return value;
  }

  /** Returns the upload's id. */
  async upload(teamId: string, name: string, body: string | Uint8Array): Promise<string> {
    const response = await this.fetch(`/files/teams/${teamId}/uploads?name=${encodeURIComponent(name)}`, {
      method: "POST",
      body: body as string,
    });
    if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
    return ((await response.json()) as any).upload.id;
  }

  stream(body: Operation, transport: "ws" | "sse" = "ws", connectionParams?: Args): Stream {
    const { headers } = this;
    const client =
      transport === "sse"
        ? createSseClient({ url: `${this.url}/graphql/stream`, headers, retryAttempts: 0 })
        : createSocketClient({
            url: `${this.url.replace("http", "ws")}/graphql`,
            retryAttempts: 0,
            connectionParams,
            webSocketImpl: class extends WebSocket {
              constructor(url: string, protocol: string) {
                super(url, protocol, { headers });
              }
            },
          });
    const results: any[] = [];
    const end = () => void (stream.ended = true);
    const close = client.subscribe(body, {
      next: (result) => results.push(result),
      error: (error) => {
        results.push(Array.isArray(error) ? { errors: error } : { failure: error });
        end();
      },
      complete: end,
    });
    const stream: Stream = {
      results,
      ended: false,
      close,
      all: () => until(() => stream.ended && results),
      until: (condition) =>
        until(() => {
          const found = results.flatMap(({ data }) => Object.values(data ?? {})).find(condition);
          if (!found && stream.ended)
            throw new Error(`The stream ended with ${JSON.stringify(results.at(-1))}`);
          return found;
        }),
    };
    return stream;
  }

  subscribe(name: string, args: Args, selection: string, transport?: "ws" | "sse") {
    return this.stream(operation(name, args, selection), transport);
  }

  /** Follows a run to its end, and returns it. */
  async finished(id: string, selection = "") {
    const results = await this.subscribe("runProgress", { id }, `id status error ${selection}`).all();
    if (!results.at(-1).data)
      throw new Error(`The run could not be followed: ${JSON.stringify(results.at(-1))}`);
    return results.at(-1).data.runProgress;
  }
}
