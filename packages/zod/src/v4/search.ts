// Questions about a zod 4 schema, answered by looking through it.

import type { Path } from '@jsonum/core';
import { type $ZodLazy, type $ZodObjectDef, $ZodType, type $ZodTypes } from 'zod/v4/core';
import { type Container, storedMember } from '../fit/values.ts';
import type { NumberDef } from './numbers.ts';

/** A recursive schema made by a function has no end, so the search gives up here. */
const MAX_SCHEMAS = 2000;

/** False only if there is certainly no `z.jsonumDecimal()` anywhere in a schema. */
export function mayHoldDecimal(root: $ZodType): boolean {
  const found = new Set([root]);
  for (const schema of found) {
    const { numberKind } = schema._zod.def as Partial<NumberDef>;
    if (numberKind?.type.name === 'decimal' || found.size > MAX_SCHEMAS) return true;
    for (const inner of innerSchemas(schema)) found.add(inner);
  }
  return false;
}

function innerSchemas(schema: $ZodType): $ZodType[] {
  const { def } = schema._zod;
  if (def.type === 'lazy') return [(schema as $ZodLazy)._zod.innerType];
  const members = def.type === 'object' ? Object.values((def as $ZodObjectDef).shape) : [];
  return [
    ...members,
    ...partsOf(def)
      .flatMap(([, part]) => part)
      .filter(isSchema),
  ];
}

export function isSchema(value: unknown): value is $ZodType {
  return value instanceof $ZodType;
}

/** The members of a def that are a schema or a list with schemas. A getter may be the user's code. */
export function partsOf(def: object): [key: string, part: unknown][] {
  return Object.keys(def)
    .map((key): [string, unknown] => [key, storedMember(def as Container, key)])
    .filter(([key, part]) => key !== 'checks' && [part].flat().some(isSchema));
}

/**
 * Whether a schema says what stands at a path of its output, rather than passing it along. In doubt
 * it is true, which at worst makes an issue of a number that could have been merged.
 */
export function hasTypeAt(schema: $ZodType, output: unknown, path: Path): boolean {
  const { def } = (schema as $ZodTypes)._zod;
  const memberOf = (key: string | number): unknown => Object(output)[key];
  const key = path[0]!;
  const here = (inner: $ZodType): boolean => hasTypeAt(inner, output, path);
  const below = (inner: $ZodType | null | undefined): boolean =>
    path.length === 0 || (!!inner && hasTypeAt(inner, memberOf(key), path.slice(1)));

  switch (def.type) {
    case 'any':
    case 'unknown':
      return false;
    case 'object':
      return below(def.shape[key]?._zod ? def.shape[key] : def.catchall);
    case 'array':
      return below(def.element);
    case 'tuple':
      return below(def.items[key as number] ?? def.rest);
    case 'record':
      return below(def.mode !== 'loose' || knowsKey(def.keyType, `${key}`) ? def.valueType : null);
    case 'union': {
      const { discriminator: tag } = def as { discriminator?: string };
      const chosen = def.options.find(
        ({ _zod }) => tag && _zod.propValues?.[tag]?.has(memberOf(tag) as never),
      );
      return chosen ? here(chosen) : def.options.some(here);
    }
    case 'intersection':
      return here(def.left) || here(def.right);
    case 'lazy':
      return here((schema as $ZodLazy)._zod.innerType);
    case 'pipe':
      // The first half of `z.preprocess` only prepares the value for the second.
      return here(def.out) || (def.in._zod.def.type !== 'transform' && here(def.in));
    case 'transform':
      return true;
    default:
      return 'innerType' in def ? here(def.innerType) : path.length === 0;
  }
}

/** Whether a loose record gives the member with this key to its value schema. */
export function knowsKey(keyType: $ZodType, key: string): boolean {
  const accepts = (value: unknown): boolean => {
    const result = keyType._zod.run({ value, issues: [] }, { async: false });
    return result instanceof Promise || result.issues.length === 0;
  };
  // zod tries a key made of digits as a number too.
  return accepts(key) || (/^-?\d+(\.\d+)?$/.test(key) && accepts(Number(key)));
}
