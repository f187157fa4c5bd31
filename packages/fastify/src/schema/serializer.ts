// Makes a response schema's serializer exact. It still decides what is written, and in which type.
//
// Most replies go to it as they are, since it writes plain values and a bigint under `integer`
// rightly. Any other is shown to it with stand-ins, and its output is then corrected by position.

import { type Jsonum, parse } from '@jsonum/core';
import { isPlainContainer } from '@jsonum/core/adapter';
import type { Serializer } from '../internals.ts';
import { mayHoldNumber } from '../numbers.ts';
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
    if (!settings.restyles && needsNothing(payload, schema, correct)) return serialize(payload);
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

/** Whether a reply is plain data in which no number needs a correction. */
function needsNothing(payload: unknown, schema: RouteSchema, correct: Corrector): boolean {
  const { spellsNumbers } = schema;

  function isRightAnywhere(value: unknown): boolean {
    if (typeof value === 'string') return !mayHoldNumber(value);
    return typeof value === 'number' ? !spellsNumbers : typeof value === 'boolean';
  }

  function isRight(value: unknown, position: Position | undefined, depth: number): boolean {
    if (!isPlainContainer(value)) {
      const isLeaf = typeof value !== 'object' || value === null || value instanceof Date;
      return isLeaf && correct(value, position?.field) === undefined;
    }
    if (depth > MAX_LOOKED_AT || typeof value.toJSON === 'function') return false;
    if (Array.isArray(value))
      return value.every(
        (item, index) =>
          isRightAnywhere(item) || isRight(item, memberOf(position, index), depth + 1),
      );
    let index = 0;
    for (const key in value) {
      const member = value[key];
      if (!isRightAnywhere(member) && !isRight(member, memberOf(position, key, index++), depth + 1))
        return false;
    }
    return true;
  }

  try {
    return isRight(payload, schema.root, 0);
  } catch {
    // A getter threw, perhaps one that the schema hides.
    return false;
  }
}
