// Which parts of a description are schemas, which are its other objects, and which are plain data.

import { holdsSeveral, type JsonObject, SUBSCHEMAS, typesOf } from '@jsonum/core/internal/schema';
import { isPlainContainer } from '@jsonum/core/internal/values';

/** A plural is a list or a map of such parts, whose keys are names and not keywords. */
export type Kind =
  | 'object'
  | 'objects'
  | 'callbacks'
  | 'response'
  | 'responses'
  /** It may be a reference, and holds only data. */
  | 'leaf'
  | 'leaves'
  | 'schema'
  | 'schemas';

function table(keywords: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  return new Map(
    Object.entries(keywords).flatMap(([kind, names]) =>
      names.split(/\s+/).map((name) => [name, kind as Kind] as const),
    ),
  );
}

const IN_OBJECT = table({
  object: 'components requestBody get put post delete options head patch trace query',
  objects: `paths webhooks x-webhooks pathItems additionalOperations parameters requestBodies
    headers content mediaTypes encoding`,
  responses: 'responses',
  leaves: 'examples links securitySchemes',
  callbacks: 'callbacks',
  schema: 'schema itemSchema',
  schemas: 'schemas definitions',
});

/** Only in Swagger 2.0 does a response have `examples`, and there they are data. */
const IN_RESPONSE = table({ objects: 'headers content', leaves: 'links', schema: 'schema' });

const BY_KEYWORD: Partial<Record<Kind, ReadonlyMap<string, Kind>>> = {
  object: IN_OBJECT,
  response: IN_RESPONSE,
};

const IN_PLURAL: Partial<Record<Kind, Kind>> = {
  objects: 'object',
  callbacks: 'objects',
  responses: 'response',
  leaves: 'leaf',
  schemas: 'schema',
};

/** `undefined` for data, such as an example or an extension. */
function kindOfMember(kind: Kind, key: string, member: JsonObject): Kind | undefined {
  if (kind === 'schema')
    return SUBSCHEMAS.has(key) ? (holdsSeveral(key, member) ? 'schemas' : 'schema') : undefined;
  const found = IN_PLURAL[kind] ?? BY_KEYWORD[kind]?.get(key);
  if (found === 'schema' && Array.isArray(member)) return 'schemas';
  // In Swagger 2.0, a parameter outside the body is its own schema.
  return found === 'object' && 'in' in member && 'type' in member ? 'schema' : found;
}

/** A copy of a part, in which `change` has replaced each member that is a part too. */
export function mapParts(
  part: JsonObject,
  kind: Kind,
  change: (member: JsonObject, kind: Kind, key: string) => unknown,
): JsonObject {
  return mapMembers(part, (member, key) => {
    const memberKind = isPlainContainer(member) && kindOfMember(kind, key, member);
    return memberKind ? change(member as JsonObject, memberKind, key) : member;
  });
}

/** `map`, for an object or a list. */
export function mapMembers(
  container: JsonObject,
  change: (member: unknown, key: string) => unknown,
): JsonObject {
  const entries = Object.entries(container).map(([key, member]) => [key, change(member, key)]);
  const copy = Array.isArray(container)
    ? entries.map(([, member]) => member)
    : Object.fromEntries(entries);
  return copy as JsonObject;
}

/** The name of a part that is a parameter outside the body. */
export function parameterNameOf(part: JsonObject): unknown {
  return typeof part.in === 'string' && part.in !== 'body' ? part.name : undefined;
}

export function without(object: JsonObject, keys: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

export function isNumericType(type: unknown): boolean {
  return type === 'integer' || type === 'number';
}

/** The schema with `type` in the place of each of its types that `isReplaced`. */
export function withType(
  schema: JsonObject,
  type: string,
  isReplaced: (type: unknown) => boolean,
): JsonObject {
  const types = Array.from(new Set(typesOf(schema).map((one) => (isReplaced(one) ? type : one))));
  return types.length === 0 ? schema : { ...schema, type: types.length > 1 ? types : types[0] };
}
