// Makes the sides of a zod 3 intersection agree on each number before zod merges them.

import type { Path } from '@jsonum/core';
import {
  INVALID,
  ZodFirstPartyTypeKind as Kind,
  type ParseInput,
  type ParseReturnType,
  type SyncParseReturnType,
  type ZodFirstPartySchemaTypes,
  ZodIntersection,
  type ZodTypeAny,
} from 'zod/v3';
import { agree, CONFLICT, type Side } from '../fit/agree.ts';
import { limitsOf } from './context.ts';
import { refuse } from './issues.ts';
import type { Parse } from './run.ts';

export function parseIntersection(schema: ZodTypeAny, left: ZodTypeAny, right: ZodTypeAny): Parse {
  const def = schema._def;

  function merge(
    input: ParseInput,
    a: SyncParseReturnType,
    b: SyncParseReturnType,
  ): ParseReturnType<unknown> {
    if (a.status === 'aborted' || b.status === 'aborted') return INVALID;
    const sides = [sideOf(def.left, a.value), sideOf(def.right, b.value)] as const;
    const conflicts = agree(...sides, limitsOf(input.parent)!, false);
    for (const path of conflicts) refuse(schema._getOrReturnCtx(input), CONFLICT, path);
    if (conflicts.length > 0) return INVALID;
    const agreed = {
      left: finished({ ...a, value: sides[0].value }),
      right: finished({ ...b, value: sides[1].value }),
    };
    // Building a schema is slow in zod 3, so its method is borrowed for an object with this def.
    return Object.create(ZodIntersection.prototype, {
      _def: { value: { ...def, ...agreed } },
    })._parse(input);
  }

  return (input) => {
    const { data, path, parent } = input;
    if (parent.common.async) {
      const results = [left, right].map((side) => side._parseAsync({ data, path, parent }));
      return Promise.all(results).then(([a, b]) => merge(input, a!, b!));
    }
    const a = left._parseSync({ data, path, parent });
    return merge(input, a, right._parseSync({ data, path, parent }));
  };
}

/** Stands in for a side that has already run. */
function finished(result: SyncParseReturnType): object {
  return { _parseSync: () => result, _parseAsync: () => result };
}

function sideOf(schema: ZodTypeAny, value: unknown): Side {
  return { value, hasTypeAt: (path) => hasTypeAt(schema, value, path) };
}

/** In doubt it is true, which at worst makes an issue of a number that could have been merged. */
function hasTypeAt(schema: ZodTypeAny, output: unknown, path: Path): boolean {
  const def: ZodFirstPartySchemaTypes['_def'] = schema._def;
  const memberOf = (key: string | number): unknown => Object(output)[key];
  const key = path[0]!;
  const here = (inner: ZodTypeAny): boolean => hasTypeAt(inner, output, path);
  const below = (inner: ZodTypeAny | null): boolean =>
    path.length === 0 || (!!inner && hasTypeAt(inner, memberOf(key), path.slice(1)));

  switch (def.typeName) {
    case Kind.ZodAny:
    case Kind.ZodUnknown:
    case Kind.ZodNever:
      return false;
    case Kind.ZodObject: {
      const member = def.shape()[key];
      return below(member?._def ? member : def.catchall);
    }
    case Kind.ZodArray:
      return below(def.type);
    case Kind.ZodTuple:
      return below(def.items[key] ?? def.rest);
    case Kind.ZodRecord:
      return below(def.valueType);
    case Kind.ZodUnion:
      return def.options.some(here);
    case Kind.ZodDiscriminatedUnion: {
      const chosen = def.optionsMap.get(memberOf(def.discriminator) as never);
      return chosen ? here(chosen) : def.options.some(here);
    }
    case Kind.ZodIntersection:
      return here(def.left) || here(def.right);
    case Kind.ZodLazy:
      return here(def.getter());
    case Kind.ZodEffects: {
      // `z.custom` is a refinement of `z.any()`.
      const isCustom = def.schema._def.typeName === Kind.ZodAny && path.length === 0;
      return def.effect.type === 'transform' || isCustom || here(def.schema);
    }
    case Kind.ZodPipeline:
      return here(def.in) || here(def.out);
    case Kind.ZodBranded:
      return here(def.type);
    default:
      return 'innerType' in def ? here(def.innerType) : path.length === 0;
  }
}
