// Makes a private twin of a schema in which each leaf first fits the number it is given. zod then
// does the walking, so every option of a union sees the number as it was parsed, `.catch()` catches
// a number that does not fit, no refinement runs twice, and the input is neither changed nor copied.

import { isJsonNumber } from '@jsonum/core';
import {
  $constructor,
  type $ZodCheck,
  type $ZodLazy,
  $ZodType,
  type $ZodTypeDef,
  type $ZodTypes,
  clone,
} from 'zod/v4/core';
import { addRefusal, type Run } from '../issues.ts';
import { runIntersection } from './intersection.ts';
import { type Fit, fitForLeaf, fitOneOf, type Source, unchanged } from './leaves.ts';
import { defaultValue, isContainer, mapMembers } from './values.ts';

/** The traits of what `z.jsonum` and `z.jsonumJson` return. */
export const FITS_VALUE = 'JsonumValue';
export const FITS_TEXT = 'JsonumText';

interface Runner {
  readonly run: Run;
}

const twins: Record<Source, WeakMap<$ZodType, Twin>> = {
  text: /* @__PURE__ */ new WeakMap(),
  value: /* @__PURE__ */ new WeakMap(),
  pipe: /* @__PURE__ */ new WeakMap(),
};

export function fitted(schema: $ZodType, source: Source): $ZodType {
  // A strict object recognises its catchall by type.
  if (schema._zod.def.type === 'never') return schema;
  const twin = twins[source].get(schema) ?? new Twin(schema, source);
  twins[source].set(schema, twin);
  return { _zod: twin } as unknown as $ZodType;
}

/** As much of a schema's internals as its parent reads. Planned on first use, so it may recurse. */
class Twin {
  readonly traits = new Set(['$ZodType']);
  // zod searches a def of unknown type for schemas, which tells it whether this one is recursive.
  readonly def: { type: string; original: $ZodType };
  readonly #source: Source;
  #planned: Runner | undefined;

  constructor(original: $ZodType, source: Source) {
    this.def = { type: 'jsonum', original };
    this.#source = source;
  }

  // A getter adds no frame to zod's recursion, and follows zod when it replaces a schema's `run`.
  get run(): Run {
    this.#planned ??= plan(this.def.original, this.#source);
    return this.#planned.run;
  }

  get optin(): unknown {
    return this.def.original._zod.optin;
  }

  get optout(): unknown {
    return this.def.original._zod.optout;
  }

  get values(): unknown {
    return this.def.original._zod.values;
  }

  get propValues(): unknown {
    return this.def.original._zod.propValues;
  }
}

function plan(schema: $ZodType, source: Source): Runner {
  const { def, traits } = (schema as $ZodTypes)._zod;
  const fit = (inner: $ZodType): $ZodType => fitted(inner, source);
  const rebuild = (changes: object, prepare: Fit = unchanged): Runner =>
    runAfter(prepare, clone(schema, changeDef(def, changes), { parent: true }));

  const fitsItself = traits.has(FITS_TEXT) || (traits.has(FITS_VALUE) && source === 'pipe');
  if (fitsItself) return schema._zod;

  switch (def.type) {
    case 'object': {
      const shape = { ...def.shape };
      for (const key of Object.keys(shape)) shape[key] = fit(shape[key]!);
      return rebuild({ shape, catchall: def.catchall && fit(def.catchall) }, unwrapped);
    }
    case 'array':
      return rebuild({ element: fit(def.element) }, unwrapped);
    case 'tuple':
      return rebuild({ items: def.items.map(fit), rest: def.rest && fit(def.rest) }, unwrapped);
    case 'record': {
      const isLoose = def.mode === 'loose' && source !== 'pipe';
      return rebuild(
        { valueType: fit(def.valueType) },
        isLoose ? fitLoose(def.keyType) : unwrapped,
      );
    }
    case 'map':
    case 'set':
      return rebuild({ valueType: fit(def.valueType) }, unwrapped);
    case 'union': {
      const options = def.options.map(fit);
      if (!('discriminator' in def)) return rebuild({ options });
      const key = def.discriminator as string;
      const tags = schema._zod.propValues?.[key] ?? new Set();
      return rebuild({ options }, fitTag(key, fitOneOf(tags, source)));
    }
    case 'intersection':
      return withChecks(def, { run: runIntersection(fit(def.left), fit(def.right), source) });
    case 'lazy':
      return withChecks(def, fit((schema as $ZodLazy)._zod.innerType)._zod);
    case 'pipe':
      return rebuild({ in: fit(def.in), out: fitted(def.out, 'pipe') });
    default:
      if ('innerType' in def) return rebuild({ innerType: fit(def.innerType) });
      return runAfter(fitForLeaf(schema, source), schema);
  }
}

/** Fits the value and then runs the schema. Encoding starts from the program's own values. */
function runAfter(fit: Fit, schema: $ZodType): Runner {
  const internals = schema._zod;
  if (fit === unchanged) return internals;
  const run: Run = (payload, ctx) => {
    if (typeof payload.value !== 'string' && ctx.direction !== 'backward') {
      try {
        payload.value = fit(payload.value);
      } catch (error) {
        return addRefusal(payload, ctx, schema, error);
      }
    }
    return internals.run(payload, ctx);
  };
  return { run };
}

function changeDef(def: $ZodTypeDef, changes: object): $ZodTypeDef {
  // Attaching a check such as `z.meta()` again would put the twin in the user's registry.
  const checks = def.checks?.map(
    ({ _zod }): $ZodCheck => ({ _zod: Object.create(_zod, { onattach: { value: [] } }) }),
  );
  // Getters stay getters, since a default may be made anew each time. `coerce` keeps `z.compile` off.
  return Object.defineProperties({} as $ZodTypeDef, {
    ...Object.getOwnPropertyDescriptors(def),
    ...Object.getOwnPropertyDescriptors({ ...changes, checks, coerce: true }),
  });
}

const Checked = /* @__PURE__ */ $constructor<$ZodType, $ZodTypeDef & { parse?: Run }>(
  'JsonumChecked',
  (inst, def) => {
    $ZodType.init(inst, def);
    inst._zod.parse = def.parse!;
  },
);

/** Follows a runner of our own with the checks of the schema it replaces. */
function withChecks(def: $ZodTypeDef, runner: Runner): Runner {
  if (!def.checks?.length) return runner;
  const parse: Run = (payload, ctx) => runner.run(payload, ctx);
  return new Checked(changeDef(def, { parse }))._zod;
}

/** `z.object` would take a `JsonNumber` for an object. As a number it gets the usual refusal. */
function unwrapped(value: unknown): unknown {
  return isJsonNumber(value) ? Number(value.text) : value;
}

/** A discriminated union looks its tag up before any option has seen it. */
function fitTag(key: string, fit: Fit): Fit {
  return (value) => {
    if (!isContainer(value)) return unwrapped(value);
    const tag = fit(value[key]);
    return Object.is(tag, value[key]) || Array.isArray(value) ? value : { ...value, [key]: tag };
  };
}

/** A loose record copies the members whose keys it does not know, without any schema. */
function fitLoose(keyType: $ZodType): Fit {
  const accepts = (value: unknown): boolean => {
    const result = keyType._zod.run({ value, issues: [] }, { async: false });
    return result instanceof Promise || result.issues.length === 0;
  };
  // zod tries a key made of digits as a number too.
  const isKnown = (key: string): boolean =>
    accepts(key) || (/^-?\d+(\.\d+)?$/.test(key) && accepts(Number(key)));
  return (value) =>
    isContainer(value)
      ? mapMembers(value, (member, key) => (isKnown(`${key}`) ? member : defaultValue(member)))
      : unwrapped(value);
}
