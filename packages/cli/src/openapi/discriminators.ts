// A discriminator's value follows from a schema's name. These keep it for a variant, whose name differs.

import { isRecord, type JsonObject } from '@jsonum/core/internal/schema';
import type { NamedSchemas } from './named-schemas.ts';
import { without } from './structure.ts';

function mappingOf(discriminator: JsonObject): JsonObject {
  return isRecord(discriminator.mapping) ? discriminator.mapping : {};
}

/** The values of the discriminating property that select a named schema. */
function valuesFor(reference: string, discriminator: JsonObject, schemas: NamedSchemas): string[] {
  const name = schemas.nameIn(reference);
  const values = Object.entries(mappingOf(discriminator))
    .filter(([, target]) => target === reference || target === name)
    .map(([value]) => value);
  return values.length > 0 ? values : [name];
}

function branchesOf({ oneOf = [], anyOf = [] }: JsonObject): unknown[] {
  return [oneOf, anyOf].flat().map((branch) => isRecord(branch) && branch.$ref);
}

/** Points the discriminator of a union's copy to the variants that stand among its branches. */
export function remapDiscriminator(
  original: JsonObject,
  copy: JsonObject,
  schemas: NamedSchemas,
): JsonObject {
  const { discriminator } = original;
  if (!isRecord(discriminator)) return copy;
  const copied = branchesOf(copy);
  const moved = branchesOf(original).flatMap((reference, index) =>
    typeof reference === 'string' && reference !== copied[index]
      ? valuesFor(reference, discriminator, schemas).map((value) => [value, copied[index]])
      : [],
  );
  if (moved.length === 0) return copy;
  const mapping = { ...mappingOf(discriminator), ...Object.fromEntries(moved) };
  return { ...copy, discriminator: { ...discriminator, mapping } };
}

/** For a schema that inherits a discriminator, writes out its parent and the values that select it. */
export function pinDiscriminator(
  schema: JsonObject,
  reference: string,
  schemas: NamedSchemas,
): JsonObject {
  if (!Array.isArray(schema.allOf)) return schema;
  const allOf = schema.allOf.flatMap((part) => {
    const parent = schemas.targetOf(part?.$ref);
    if (!parent || !isRecord(parent.discriminator)) return [part];
    const property = { type: 'string', enum: valuesFor(reference, parent.discriminator, schemas) };
    const name = `${parent.discriminator.propertyName}`;
    return [
      without(parent, ['discriminator', 'oneOf', 'anyOf']),
      { type: 'object', required: [name], properties: { [name]: property } },
    ];
  });
  return { ...schema, allOf };
}
