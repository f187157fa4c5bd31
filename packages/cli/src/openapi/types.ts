// `--types`: openapi-typescript's output, told what the program holds for each number.

import { isJsonNumber, type JsonNumber } from '@jsonum/core';
import { type JsonObject, listedValuesOf, typesOf } from '@jsonum/core/internal/schema';
import { isNumeric, isPlainContainer } from '@jsonum/core/internal/values';
import type { GlobalContext, OpenAPI3 } from 'openapi-typescript';
import { Failure } from '../failure.ts';
import { loadOpenapiTypescript, type TypeGenerator } from '../optional.ts';
import { asHeld } from './description.ts';
import type { Held } from './held.ts';
import { GENERATED } from './module.ts';
import { type Place, retypeNumbers } from './retype.ts';
import { isNumericType, type Kind, mapMembers, mapParts, without } from './structure.ts';

/** Holds the name of a TypeScript type. No description can have such a key. */
const TYPE_NAME = Symbol('type name');

/** `library` is the package from which the types import `JsonNumber`. */
export async function typesText(
  document: JsonObject,
  strings: boolean,
  library: string,
): Promise<string> {
  if (document.openapi === undefined) {
    throw new Failure(
      '--types needs OpenAPI 3, and this is Swagger 2.0. Convert it, or give --description to another generator',
    );
  }
  const typeGenerator = await loadOpenapiTypescript();
  const marked = withUniqueOperationIds(retypeNumbers(document, strings, markType));
  const { source, typeNames } = generate(withPlainNumbers(marked) as OpenAPI3, typeGenerator);
  const imports = typeNames.has('JsonNumber')
    ? `import type { JsonNumber } from '${library}';\n\n`
    : '';
  return `${GENERATED}\n\n${imports}${source}`;
}

/** Turns a numeric schema into a union, in which each branch for a number has its type's name. */
function markType(original: JsonObject, held: Held, { inParameter }: Place): JsonObject {
  const schema = asHeld(original, held);
  const values = listedValuesOf(schema);
  const isPlain = held === 'string' || (held === 'number' && !values?.some(isExact));
  if (isPlain || schema.$ref || (inParameter && values && !values.some(isExact))) return schema;

  const named = (name: string): JsonObject => ({ type: 'number', [TYPE_NAME]: name });
  const otherTypes = typesOf(schema).filter((type) => !isNumericType(type));
  const asParameter = held === 'bigint' ? named(held) : { type: 'string' };
  // A parameter is only sent, and as text. Clients would take a `JsonNumber` there for an object.
  const numbers = inParameter ? [asParameter, { type: 'number' }] : [named(held)];
  const branches = values
    ? values.map((value) =>
        isNumeric(value) ? named(typeOfValue(value, held)) : { enum: [value] },
      )
    : [...numbers, ...otherTypes.map((type) => ({ ...schema, type }))];
  if (values && otherTypes.includes('null')) branches.push({ enum: [null] });
  return {
    ...without(schema, ['type', 'enum', 'const', 'properties', 'additionalProperties']),
    allOf: [...[schema.allOf ?? []].flat(), { anyOf: branches }],
  };
}

function typeOfValue(value: number | bigint | JsonNumber, held: Held): string {
  if (held === 'JsonNumber' || isJsonNumber(value)) return held === 'bigint' ? held : 'JsonNumber';
  const isBigint = typeof value === 'bigint' || (held === 'bigint' && Number.isInteger(value));
  return isBigint ? `${BigInt(value)}n` : `${value}`;
}

function isExact(value: unknown): boolean {
  return isNumeric(value) && typeof value !== 'number';
}

/** The generator copies examples into comments with `JSON.stringify`, which throws on a bigint. */
function withPlainNumbers(value: unknown): unknown {
  if (isExact(value)) return `${value}`;
  if (!isPlainContainer(value) || TYPE_NAME in value) return value;
  return mapMembers(value, withPlainNumbers);
}

/** A repeated id would be declared twice. An operation with none is written out under its path. */
function withUniqueOperationIds(document: JsonObject): JsonObject {
  const ids = new Set<unknown>();
  function copy(part: JsonObject, kind: Kind): JsonObject {
    if (kind === 'schema' || kind === 'schemas') return part;
    const id = kind === 'object' && part.responses ? part.operationId : undefined;
    const isRepeated = id !== undefined && ids.has(id);
    ids.add(id);
    return mapParts(isRepeated ? without(part, ['operationId']) : part, kind, copy);
  }
  return copy(document, 'object');
}

/**
 * Calls the generator below its default export. That one first bundles the description again, and
 * would fetch any URL that it finds on the way.
 */
function generate(
  document: OpenAPI3,
  { generator, ts }: TypeGenerator,
): { source: string; typeNames: ReadonlySet<string> } {
  const typeNames = new Set<string>();
  const quiet = { silent: true };
  try {
    const context: Partial<GlobalContext> = {
      ...quiet,
      defaultNonNullable: true,
      discriminators: generator.scanDiscriminators(document, quiet),
      injectFooter: [],
      resolve: (reference) => generator.resolveRef(document, reference, quiet),
      transform(schema) {
        const name = (schema as { [TYPE_NAME]?: string })[TYPE_NAME];
        if (name === undefined) return undefined;
        typeNames.add(name);
        return ts.factory.createTypeReferenceNode(name);
      },
    };
    const nodes = generator.transformSchema(document, context as GlobalContext);
    return { source: generator.astToString(nodes), typeNames };
  } catch (error) {
    const reason = (error as Error).message;
    throw new Failure(`openapi-typescript cannot read this description: ${reason}`, {
      cause: error,
    });
  }
}
