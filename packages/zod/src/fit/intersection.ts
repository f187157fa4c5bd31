// Each side of an intersection fits a number in its own way, and zod throws where the two differ.

import { isJsonNumber } from '@jsonum/core';
import {
  $ZodIntersection,
  type $ZodIntersectionDef,
  type $ZodType,
  type ParsePayload,
} from 'zod/v4/core';
import { type Context, type Result, type Run, whenReady } from '../issues.ts';
import { isNumeric } from '../numbers/kinds.ts';
import { type Fit, type Source, unchanged } from './leaves.ts';
import { defaultNumber, isContainer, mapMembers } from './values.ts';

/** Runs both sides, makes them agree on each number, and leaves the merging to zod. */
export function runIntersection(left: $ZodType, right: $ZodType, source: Source): Run {
  const side = (index: number): unknown => ({
    _zod: { run: ({ value }: ParsePayload<ParsePayload[]>) => value[index] },
  });
  const def = { type: 'intersection', left: side(0), right: side(1), coerce: true };
  const merger = new $ZodIntersection(def as $ZodIntersectionDef);

  function merge(payload: ParsePayload, ctx: Context, a: ParsePayload, b: ParsePayload): Result {
    const input = payload.value;
    const untyped = source === 'pipe' || ctx.direction === 'backward' ? unchanged : defaultNumber;
    a.value = agree(a.value, b.value, input, untyped);
    b.value = agree(b.value, a.value, input, untyped);
    const sides = [a, b];
    payload.value = sides;
    return whenReady(merger._zod.run(payload, ctx), (merged) => {
      if (merged.value === sides) merged.value = input;
      return merged;
    });
  }

  return (payload, ctx) => {
    const a = left._zod.run({ value: payload.value, issues: [] }, ctx);
    const b = right._zod.run({ value: payload.value, issues: [] }, ctx);
    return a instanceof Promise || b instanceof Promise
      ? Promise.all([a, b]).then((sides) => merge(payload, ctx, ...sides))
      : merge(payload, ctx, a, b);
  };
}

/**
 * One side's output, with the other side's number wherever this side only passed the input along,
 * as a loose object does. Of two equal wrappers, it takes the other's.
 */
function agree(own: unknown, other: unknown, input: unknown, untyped: Fit): unknown {
  if (own === other || other === undefined) return own;
  if (isContainer(own) && isContainer(other) && isContainer(input)) {
    return mapMembers(own, (member, key) =>
      Object.hasOwn(other, key) ? agree(member, other[key], input[key], untyped) : member,
    );
  }
  if (!isNumeric(own) && !isNumeric(other)) return own;
  return isSame(own, untyped(input)) || isSame(own, other) ? other : own;
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (isJsonNumber(a) && isJsonNumber(b) && a.text === b.text);
}
