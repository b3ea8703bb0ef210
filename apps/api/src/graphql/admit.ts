// The checks that an operation must pass before it runs, the same on HTTP, WebSocket and SSE.
import {
  type DocumentNode,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  validate,
  visit,
} from "graphql";
import { storableText } from "../store/index.ts";
import { measure, overLimit } from "./measure.ts";

export const LIMITS = {
  bodyBytes: 2 * 1024 * 1024,
  tokens: 5000,
  depth: 12,
  cost: 250_000,
  /** Validation holds fields of one name against each other, pair by pair. */
  namesakes: 250,
} as const;

export interface Operation {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
}

const validated = new WeakMap<DocumentNode, readonly GraphQLError[]>();

/** The reasons to refuse an operation; none if it may run. */
export function objectionsTo(
  schema: GraphQLSchema,
  { document, operationName, variables }: Operation,
): readonly GraphQLError[] {
  const invalid = validated.get(document) ?? validateDocument(schema, document);
  validated.set(document, invalid);
  if (invalid.length > 0) return invalid;
  const operation = getOperationAST(document, operationName);
  if (!operation) return [badInput("Name one of the document's operations in operationName.")];
  const { errors, coerced } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variables ?? {},
    { maxErrors: 10 },
  );
  if (errors) return errors.map((error) => badInput(shortened(error.message)));
  if (!isStorable(coerced)) return [unstorable()];
  try {
    const { depth, cost } = measure(schema, document, operation, coerced);
    if (depth > LIMITS.depth)
      return [overLimit(`The operation is ${depth} levels deep; the most is ${LIMITS.depth}.`)];
    if (cost <= LIMITS.cost) return [];
    return [
      overLimit(
        `The operation costs ${cost}; the most is ${LIMITS.cost}. Ask for smaller pages or fewer fields.`,
      ),
    ];
  } catch (error) {
    if (error instanceof GraphQLError) return [error.extensions.code ? error : badInput(error.message)];
    throw error;
  }
}

function validateDocument(schema: GraphQLSchema, document: DocumentNode): readonly GraphQLError[] {
  const uses = new Map<string, number>();
  let storable = true;
  visit(document, {
    Field: ({ alias, name }) => {
      const key = (alias ?? name).value;
      uses.set(key, (uses.get(key) ?? 0) + 1);
    },
    StringValue: ({ value }) => void (storable &&= isStorable(value)),
  });
  if (!storable) return [unstorable()];
  const [crowded] = [...uses].find(([, times]) => times > LIMITS.namesakes) ?? [];
  if (crowded) return [overLimit(`The document asks for ${crowded} more than ${LIMITS.namesakes} times.`)];
  return validate(schema, document, undefined, { maxErrors: 10 }).map(
    ({ message, nodes }) =>
      new GraphQLError(message, { nodes, extensions: { code: "GRAPHQL_VALIDATION_FAILED" } }),
  );
}

function isStorable(value: unknown): boolean {
  if (typeof value === "string") return storableText(value) === value;
  return typeof value !== "object" || value === null || Object.values(value).every(isStorable);
}

function unstorable(): GraphQLError {
  return badInput("Text must be valid Unicode, with no NUL character.");
}

function badInput(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "BAD_USER_INPUT" } });
}

/** graphql-js quotes the whole of a wrong variable, and gives the cause last. */
function shortened(message: string): string {
  return message.length > 600 ? `${message.slice(0, 300)} … ${message.slice(-300)}` : message;
}
