import { getNamedType, type GraphQLObjectType, isLeafType, isRequiredArgument } from "graphql";
import { SCHEMA } from "./client.ts";

/** A selection of all fields of a type, which must not lead back to itself. */
export function everyField(typeName: string): string {
  const fields = Object.values((SCHEMA.getType(typeName) as GraphQLObjectType).getFields());
  return fields
    .filter(({ args }) => !args.some(isRequiredArgument))
    .map(({ name, type }) => {
      const inner = getNamedType(type);
      if (isLeafType(inner)) return name;
      return `${name} { ${everyField(inner.name)} }`;
    })
    .join(" ");
}
