// Makes a response schema's serializer exact. It still decides what is written, and in which type.
//
// Most replies go to it as they are, since it writes plain values and a bigint under `integer`
// rightly. Any other is shown to it with stand-ins, and its output is then corrected by position.

import { type Jsonum, parse } from '@jsonum/core';
import { isPlainContainer } from '@jsonum/core/adapter';
import type { Serializer } from '../internals.ts';
import type { Settings } from '../settings.ts';
import { type Corrector, correctorOf } from './corrections.ts';
import { memberOf, type Position, type RouteSchema } from './route-schema.ts';
import { View } from './view.ts';

type Stringify = Jsonum['stringify'];

/** Anything deeper may be a cycle, in a member that the schema hides. */
const MAX_LOOKED_AT = 32;

const writers = new WeakMap<Serializer, (payload: unknown, stringify: Stringify) => string>();

/** A serializer that fast-json-stringify did not make is the application's, and is left alone. */
export function exactSerializer(
  serialize: Serializer,
  describe: () => RouteSchema,
  settings: Settings,
): Serializer {
  // Its functions are made at run time, so no bundler renames them.
  if (!/^(main|anonymous\d+)$/.test(serialize.name)) return serialize;
  const schema = describe();
  const strict = correctorOf(schema.formats, settings.numberClasses, false);
  const trusting = correctorOf(schema.formats, settings.numberClasses, true);
  let takesBigints = !schema.mayMistakeBigints && !settings.restyles;

  function writeWith(correct: Corrector, payload: unknown, stringify: Stringify): string {
    if (!settings.restyles && isPlain(payload, schema.root, correct)) return serialize(payload);
    const view = new View(correct, schema.numbers);
    const text = serialize(view.of(payload, schema.root));
    if (!settings.restyles && !view.hasStandIns()) return text;
    // The bigints that the serializer was trusted with are in the text as they are.
    return stringify(view.correct(correct === trusting ? parse(text) : JSON.parse(text)));
  }

  function write(payload: unknown, stringify: Stringify): string {
    try {
      if (takesBigints) return writeWith(trusting, payload, stringify);
    } catch {
      // It refuses a bigint in a tuple or under a list of types. Any other error comes again below.
    }
    const text = writeWith(strict, payload, stringify);
    takesBigints = false;
    return text;
  }

  const exact: Serializer = (payload) => write(payload, settings.stringify);
  writers.set(exact, write);
  return exact;
}

/** Calls a route's serializer, and hands it the exchange's `stringify` if it is one of ours. */
export function serializeWith(
  serialize: Serializer,
  payload: unknown,
  stringify: Stringify,
): string {
  const write = writers.get(serialize);
  return write ? write(payload, stringify) : serialize(payload);
}

function isPlain(payload: unknown, root: Position | undefined, correct: Corrector): boolean {
  try {
    return needsNothing(payload, root, correct, 0);
  } catch {
    // A getter threw, perhaps one that the schema hides.
    return false;
  }
}

/** Whether a value is plain data in which no number needs a correction. */
function needsNothing(
  value: unknown,
  position: Position | undefined,
  correct: Corrector,
  depth: number,
): boolean {
  if (typeof value !== 'object' || value === null)
    return correct(value, position?.field) === undefined;
  if (!isPlainContainer(value))
    return value instanceof Date && correct(value, position?.field) === undefined;
  if (depth > MAX_LOOKED_AT || typeof value.toJSON === 'function') return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (!needsNothing(value[index], memberOf(position, index), correct, depth + 1)) return false;
  } else {
    for (const key in value)
      if (!needsNothing(value[key], memberOf(position, key), correct, depth + 1)) return false;
  }
  return true;
}
