// Makes a private replica of a schema in which each leaf first fits the number it is given. zod then
// does the walking, so every option of a union sees the number as it was parsed, `.catch()` catches
// a number that does not fit, no refinement runs twice, and the input is neither changed nor copied.

import { int64, integer, uint64 } from '@jsonum/core';
import {
  type $ZodCheck,
  type $ZodIntersection,
  type $ZodLazy,
  type $ZodType,
  type $ZodTypeDef,
  type $ZodTypes,
  clone,
} from 'zod/v4/core';
import {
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
import { agreeingSides } from './intersection.ts';
import type { Run } from './issues.ts';
import { isIntegerCheck } from './json-schema.ts';
import { type Runner, runContainer, runExclusive, runLeaf, runParserFirst } from './run.ts';
import { isSchema, knowsKey, partsOf } from './search.ts';

/** These refuse a container, so there is no point in walking one for them. */
const SCALARS = ['string', 'boolean', 'null', 'undefined', 'date', 'nan', 'template_literal'];

/** The traits of what `z.jsonum` and `z.jsonumJson` return. */
export const FITS_VALUE = 'JsonumValue';
export const FITS_TEXT = 'JsonumText';

const replicas: Record<Provenance, WeakMap<$ZodType, $ZodType>> = {
  text: /* @__PURE__ */ new WeakMap(),
  value: /* @__PURE__ */ new WeakMap(),
  pipe: /* @__PURE__ */ new WeakMap(),
};

export function fitted(schema: $ZodType, from: Provenance): $ZodType {
  const replica = replicas[from].get(schema) ?? createReplica(schema, from);
  replicas[from].set(schema, replica);
  return replica;
}

/** The schema in all but how it runs. That is planned on first use, so the schema may recurse. */
function createReplica(schema: $ZodType, from: Provenance): $ZodType {
  let planned: Runner | undefined;
  // A getter adds no frame to zod's recursion.
  const get = (): Run => {
    planned ??= plan(schema, from);
    return planned.run;
  };
  // Registries look for a schema's metadata in its parent too.
  const internals = Object.create(schema._zod, { run: { get }, parent: { value: schema } });
  return Object.create(schema, { _zod: { value: internals } });
}

function plan(schema: $ZodType, from: Provenance): Runner {
  const { traits } = schema._zod;
  const fitsItself = traits.has(FITS_TEXT) || (traits.has(FITS_VALUE) && from === 'pipe');
  if (fitsItself) return schema._zod;
  const copy = planParent(schema, from);
  return copy ? runParserFirst(fitAnything(from), schema, copy) : planLeaf(schema, from);
}

/** A copy of the schema with replicas in place of the schemas inside it, if it has any. */
function planParent(schema: $ZodType, from: Provenance): Runner | undefined {
  const { def } = (schema as $ZodTypes)._zod;
  // What is no schema stays as it is, for zod to complain of if it must be one.
  const fit = <Part>(part: Part): Part => (isSchema(part) ? (fitted(part, from) as Part) : part);
  const copy = (changes: object): $ZodType =>
    clone(schema, changeDef(def, changes), { parent: true });

  switch (def.type) {
    case 'object': {
      const shape: Record<PropertyKey, $ZodType> = { ...def.shape };
      for (const key of Reflect.ownKeys(shape)) shape[key] = fit(shape[key]!);
      return runContainer(fitContainer, copy({ shape, catchall: fit(def.catchall) }));
    }
    case 'array':
      return runContainer(fitContainer, copy({ element: fit(def.element) }));
    case 'tuple':
      return runContainer(fitContainer, copy({ items: def.items.map(fit), rest: fit(def.rest) }));
    case 'record': {
      const isKnown = (key: string): boolean => knowsKey(def.keyType, key);
      const prepare = def.mode === 'loose' ? fitLoose(isKnown, from) : fitContainer;
      return runContainer(prepare, copy({ valueType: fit(def.valueType) }));
    }
    case 'map':
      return runContainer(
        fitContainer,
        copy({ keyType: fit(def.keyType), valueType: fit(def.valueType) }),
      );
    case 'set':
      return runContainer(fitContainer, copy({ valueType: fit(def.valueType) }));
    case 'union': {
      const union = copy({ options: def.options.map(fit) });
      if (schema._zod.traits.has('$ZodXor')) {
        return runExclusive(union._zod, runLeaf(fitAnything(from), schema));
      }
      if (!('discriminator' in def)) return union._zod;
      const key = def.discriminator as string;
      const tags = def.options.flatMap(({ _zod }) => [...(_zod.propValues?.[key] ?? [])]);
      return runLeaf(fitTag(key, tags, from), union);
    }
    case 'intersection':
      return copy(agreeingSides(schema as $ZodIntersection, fit(def.left), fit(def.right)))._zod;
    case 'lazy': {
      const inner = fit((schema as $ZodLazy)._zod.innerType);
      // Without checks a copy would only add a frame to each level of the recursion.
      return (def.checks?.length ? copy({ getter: () => inner, _cachedInner: inner }) : inner)._zod;
    }
    case 'pipe':
      return copy({ in: fit(def.in), out: fitted(def.out, 'pipe') })._zod;
    case 'function':
    case 'template_literal':
      return undefined;
    default: {
      if ('innerType' in def) return copy({ innerType: fit(def.innerType) })._zod;
      // A kind of schema that is not zod's own may keep others anywhere in its def.
      const parts = partsOf(def).map(([key, part]) => [
        key,
        Array.isArray(part) ? part.map(fit) : fit(part),
      ]);
      if (parts.length === 0) return undefined;
      return runContainer(fitAnything(from), copy(Object.fromEntries(parts)));
    }
  }
}

function planLeaf(schema: $ZodType, from: Provenance): Runner {
  const { def, values } = schema._zod;
  if ('numberKind' in def) return runLeaf(fitNumberType(from), schema);

  switch (def.type) {
    case 'number':
      return runLeaf(fitDouble([schema, ...(def.checks ?? [])].some(isIntegerCheck)), schema);
    case 'bigint': {
      const { format } = def as { format?: string };
      const type = format === 'int64' ? int64() : format === 'uint64' ? uint64() : integer();
      return runLeaf(fitBigInt(type, from), schema, { type, holds: 'bigint' });
    }
    case 'literal':
    case 'enum':
      return runLeaf(fitOneOf(values!, from), schema);
    default:
      return runLeaf(SCALARS.includes(def.type) ? fitScalar(from) : fitAnything(from), schema);
  }
}

function changeDef(def: $ZodTypeDef, changes: object): $ZodTypeDef {
  // Attaching a check such as `z.meta()` again would put the replica in the user's registry.
  const checks = def.checks?.map(
    ({ _zod }): $ZodCheck => ({ _zod: Object.create(_zod, { onattach: { value: [] } }) }),
  );
  // Getters stay getters, since a default may be made anew each time. `coerce` keeps `z.compile` off.
  return Object.defineProperties({} as $ZodTypeDef, {
    ...Object.getOwnPropertyDescriptors(def),
    ...Object.getOwnPropertyDescriptors({ ...changes, checks, coerce: true }),
  });
}
