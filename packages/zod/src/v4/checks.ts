// Stand-ins for those of zod 4's checks that would round a decimal or put a bigint in an issue.

import { isJsonNumber, type NumberInput } from '@jsonum/core';
import {
  type $ZodCheck,
  type $ZodCheckGreaterThanDef,
  $ZodCheckMultipleOf,
  type $ZodCheckMultipleOfDef,
  type ParsePayload,
} from 'zod/v4/core';
import { type Bound, createBound, isWithin, portable } from '../numbers/bounds.ts';
import { addIssue, boundIssue } from './issues.ts';

/** The bound that a check sets, if it is `.min()`, `.lt()` or one of their family. */
export function boundOfCheck({ _zod: { def } }: $ZodCheck): Bound | undefined {
  if (def.check !== 'greater_than' && def.check !== 'less_than') return undefined;
  const { value, inclusive } = def as $ZodCheckGreaterThanDef;
  const side = def.check === 'greater_than' ? 'minimum' : 'maximum';
  return createBound(side, value as NumberInput, inclusive);
}

export function divisorOfCheck({ _zod: { def } }: $ZodCheck): number | bigint | undefined {
  return def.check === 'multiple_of' ? (def as $ZodCheckMultipleOfDef).value : undefined;
}

/** Works from the check's def alone, so cloning a schema does not stack one stand-in on another. */
export function exactCheck(inst: $ZodCheck): $ZodCheck {
  const { def, onattach } = inst._zod;
  const bound = boundOfCheck(inst);
  if (bound) {
    const check = (payload: ParsePayload): void => {
      if (isWithin(payload.value as NumberInput, bound)) return;
      const origin = typeof payload.value === 'bigint' ? 'bigint' : 'number';
      addIssue(payload, { ...boundIssue(bound, origin), inst, continue: !def.abort });
    };
    // Older zods compare limits as they attach a check, which a `JsonNumber` may refuse.
    return { _zod: { def, check, onattach: isJsonNumber(bound.limit) ? [] : onattach } };
  }

  const divisor = divisorOfCheck(inst);
  if (typeof divisor !== 'bigint') return inst;
  const original = new $ZodCheckMultipleOf(def as $ZodCheckMultipleOfDef);
  const check = (payload: ParsePayload): void => {
    const count = payload.issues.length;
    original._zod.check(payload as ParsePayload<bigint>);
    const issue = payload.issues[count];
    if (issue) Object.assign(issue, { divisor: portable(divisor) });
  };
  return { _zod: { def, check, onattach } };
}
