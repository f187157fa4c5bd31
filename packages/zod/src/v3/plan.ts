// Makes a private twin of a zod 3 schema, in the same way as `v4/plan.ts` does for zod 4.

import { integer } from '@jsonum/core';
import {
  ZodFirstPartyTypeKind as Kind,
  type ParseInput,
  type ParseReturnType,
  util,
  type ZodFirstPartySchemaTypes,
  type ZodRawShape,
  ZodType,
  type ZodTypeAny,
  type ZodTypeDef,
} from 'zod/v3';
import {
  type Fit,
  fitAnything,
  fitBigInt,
  fitContainer,
  fitDouble,
  fitLoose,
  fitNumberType,
  fitOneOf,
  fitScalar,
  fitTag,
  type Source,
} from '../fit/fits.ts';
import { parseIntersection } from './intersection.ts';
import { type Parse, parseAfter, parseContainer } from './run.ts';

type Def = ZodFirstPartySchemaTypes['_def'];

/** These refuse a container, so there is no point in walking one for them. */
const SCALARS = /^Zod(String|Boolean|Null|Undefined|Date|NaN|Enum)$/;

const twins: Record<Source, WeakMap<ZodTypeAny, Twin>> = {
  text: /* @__PURE__ */ new WeakMap(),
  value: /* @__PURE__ */ new WeakMap(),
  pipe: /* @__PURE__ */ new WeakMap(),
};

export function fitted(schema: ZodTypeAny, source: Source): ZodTypeAny {
  // An object without a catchall has this for one, and recognises it by class.
  if (schema._def.typeName === Kind.ZodNever) return schema;
  const twin = twins[source].get(schema) ?? new Twin({ original: schema, source });
  twins[source].set(schema, twin);
  return twin;
}

/** Planned on first use, so it may recurse. */
class Twin extends ZodType<unknown, ZodTypeDef & { original: ZodTypeAny; source: Source }> {
  _parse(input: ParseInput): ParseReturnType<unknown> {
    this._parse = plan(this._def.original, this._def.source);
    return this._parse(input);
  }
}

function plan(schema: ZodTypeAny, source: Source): Parse {
  const def: Def = schema._def;
  const fit = (inner: ZodTypeAny): ZodTypeAny => fitted(inner, source);
  const copy = (changes: object): ZodTypeAny =>
    Reflect.construct(schema.constructor, [{ ...def, ...changes }]);
  // Binding adds no frame to zod's recursion.
  const parseOf = (inner: ZodTypeAny): Parse => inner._parse.bind(inner);

  const { fits } = schema as { fits?: Source };
  if (fits === 'text' || (fits && source === 'pipe')) return parseOf(schema);

  switch (def.typeName) {
    case Kind.ZodObject: {
      const shape: ZodRawShape = { ...def.shape() };
      const keys = Object.keys(shape);
      for (const key of keys) shape[key] = fit(shape[key]!);
      const isLoose =
        def.unknownKeys === 'passthrough' && def.catchall._def.typeName === Kind.ZodNever;
      const prepare = isLoose ? fitLoose((key) => keys.includes(key), source) : fitContainer;
      return parseContainer(prepare, copy({ shape: () => shape, catchall: fit(def.catchall) }));
    }
    case Kind.ZodArray:
      return parseContainer(fitContainer, copy({ type: fit(def.type) }));
    case Kind.ZodTuple: {
      const rest = def.rest && fit(def.rest);
      return parseContainer(fitContainer, copy({ items: def.items.map(fit), rest }));
    }
    case Kind.ZodRecord:
    case Kind.ZodSet:
      return parseContainer(fitContainer, copy({ valueType: fit(def.valueType) }));
    case Kind.ZodMap:
      return parseContainer(
        fitContainer,
        copy({ keyType: fit(def.keyType), valueType: fit(def.valueType) }),
      );
    case Kind.ZodUnion:
      return parseOf(copy({ options: def.options.map(fit) }));
    case Kind.ZodDiscriminatedUnion: {
      const optionsMap = new Map([...def.optionsMap].map(([tag, option]) => [tag, fit(option)]));
      return parseAfter(fitTag(def.discriminator, optionsMap.keys(), source), copy({ optionsMap }));
    }
    case Kind.ZodIntersection:
      return parseIntersection(schema, fit(def.left), fit(def.right));
    case Kind.ZodLazy:
      // zod calls the getter on each parse, and it may give another schema each time.
      return (input) => fit(def.getter())._parse(input);
    case Kind.ZodEffects:
      return def.effect.type === 'preprocess'
        ? parseAfter(fitAnything(source), copy({ schema: fitted(def.schema, 'pipe') }))
        : parseOf(copy({ schema: fit(def.schema) }));
    case Kind.ZodPipeline:
      return parseOf(copy({ in: fit(def.in), out: fitted(def.out, 'pipe') }));
    case Kind.ZodBranded:
      return parseOf(copy({ type: fit(def.type) }));
    default:
      if ('innerType' in def) return parseOf(copy({ innerType: fit(def.innerType) }));
      return parseAfter(fitForLeaf(def, source), schema);
  }
}

function fitForLeaf(def: Def, source: Source): Fit {
  if ('numberKind' in def) return fitNumberType(source);

  switch (def.typeName) {
    case Kind.ZodNumber:
      return fitDouble(def.checks.some(({ kind }) => kind === 'int'));
    case Kind.ZodBigInt:
      return fitBigInt(integer(), source);
    case Kind.ZodLiteral:
      return fitOneOf([def.value], source);
    case Kind.ZodNativeEnum:
      return fitOneOf(util.getValidEnumValues(def.values), source);
    default:
      return SCALARS.test(def.typeName) ? fitScalar(source) : fitAnything(source);
  }
}
