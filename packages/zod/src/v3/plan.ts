// Makes a private replica of a zod 3 schema, in the same way as `v4/plan.ts` does for zod 4.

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
  type Provenance,
} from '../fit/fits.ts';
import { parseIntersection } from './intersection.ts';
import { type Parse, parseAfter, parseContainer } from './run.ts';

type Def = ZodFirstPartySchemaTypes['_def'];

/** These refuse a container, so there is no point in walking one for them. */
const SCALARS = /^Zod(String|Boolean|Null|Undefined|Date|NaN|Enum)$/;

const replicas: Record<Provenance, WeakMap<ZodTypeAny, Replica>> = {
  text: /* @__PURE__ */ new WeakMap(),
  value: /* @__PURE__ */ new WeakMap(),
  pipe: /* @__PURE__ */ new WeakMap(),
};

export function fitted(schema: ZodTypeAny, from: Provenance): ZodTypeAny {
  // An object without a catchall has this for one, and recognises it by class.
  if (schema._def.typeName === Kind.ZodNever) return schema;
  const replica = replicas[from].get(schema) ?? new Replica({ original: schema, from });
  replicas[from].set(schema, replica);
  return replica;
}

/** Planned on first use, so it may recurse. */
class Replica extends ZodType<unknown, ZodTypeDef & { original: ZodTypeAny; from: Provenance }> {
  _parse(input: ParseInput): ParseReturnType<unknown> {
    this._parse = plan(this._def.original, this._def.from);
    return this._parse(input);
  }
}

function plan(schema: ZodTypeAny, from: Provenance): Parse {
  const def: Def = schema._def;
  const fit = (inner: ZodTypeAny): ZodTypeAny => fitted(inner, from);
  const copy = (changes: object): ZodTypeAny =>
    Reflect.construct(schema.constructor, [{ ...def, ...changes }]);
  // Binding adds no frame to zod's recursion.
  const parseOf = (inner: ZodTypeAny): Parse => inner._parse.bind(inner);

  const { fits } = schema as { fits?: Provenance };
  if (fits === 'text' || (fits && from === 'pipe')) return parseOf(schema);

  switch (def.typeName) {
    case Kind.ZodObject: {
      const shape: ZodRawShape = { ...def.shape() };
      const keys = Object.keys(shape);
      for (const key of keys) shape[key] = fit(shape[key]!);
      const isLoose =
        def.unknownKeys === 'passthrough' && def.catchall._def.typeName === Kind.ZodNever;
      const prepare = isLoose ? fitLoose((key) => keys.includes(key), from) : fitContainer;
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
      return parseAfter(fitTag(def.discriminator, optionsMap.keys(), from), copy({ optionsMap }));
    }
    case Kind.ZodIntersection:
      return parseIntersection(schema, fit(def.left), fit(def.right));
    case Kind.ZodLazy:
      // zod calls the getter on each parse, and it may give another schema each time.
      return (input) => fit(def.getter())._parse(input);
    case Kind.ZodEffects:
      return def.effect.type === 'preprocess'
        ? parseAfter(fitAnything(from), copy({ schema: fitted(def.schema, 'pipe') }))
        : parseOf(copy({ schema: fit(def.schema) }));
    case Kind.ZodPipeline:
      return parseOf(copy({ in: fit(def.in), out: fitted(def.out, 'pipe') }));
    case Kind.ZodBranded:
      return parseOf(copy({ type: fit(def.type) }));
    default:
      if ('innerType' in def) return parseOf(copy({ innerType: fit(def.innerType) }));
      return parseAfter(fitForLeaf(def, from), schema);
  }
}

function fitForLeaf(def: Def, from: Provenance): Fit {
  if ('numberKind' in def) return fitNumberType(from);

  switch (def.typeName) {
    case Kind.ZodNumber:
      return fitDouble(def.checks.some(({ kind }) => kind === 'int'));
    case Kind.ZodBigInt:
      return fitBigInt(integer(), from);
    case Kind.ZodLiteral:
      return fitOneOf([def.value], from);
    case Kind.ZodNativeEnum:
      return fitOneOf(util.getValidEnumValues(def.values), from);
    default:
      return SCALARS.test(def.typeName) ? fitScalar(from) : fitAnything(from);
  }
}
