// Stand-ins for those of zod 4's checks that would round a decimal or put a bigint in an issue.

import { isJsonNumber, type NumberInput } from '@jsonum/core';
import {
  _multipleOf,
  type $ZodCheck,
  type $ZodCheckGreaterThanDef,
  type $ZodCheckMultipleOfDef,
  type $ZodCheckMultipleOfParams,
  type ParsePayload,
} from 'zod/v4/core';
import {
  type Bound,
  createBound,
  isMultiple,
  isWithin,
  portable,
  toLimit,
} from '../numbers/bounds.ts';
import type { NumberKind } from '../numbers/kinds.ts';
import { addIssue, boundIssue } from './issues.ts';

export interface MultipleOfMethod {
  /** Divides exactly. A string is a JSON number literal, such as `'0.05'`. */
  multipleOf(divisor: NumberInput, params?: string | $ZodCheckMultipleOfParams): this;
}

export function addMultipleOf(inst: { check(check: never): unknown }): void {
  const multipleOf = (divisor: NumberInput, params?: string | $ZodCheckMultipleOfParams): unknown =>
    inst.check(_multipleOf(toLimit(divisor) as number, params) as never);
  Object.assign(inst, { multipleOf });
}

/** The bound that a check sets, if it is `.min()`, `.lt()` or one of their family. */
export function boundOfCheck({ _zod: { def } }: $ZodCheck): Bound | undefined {
  if (def.check !== 'greater_than' && def.check !== 'less_than') return undefined;
  const { value, inclusive } = def as $ZodCheckGreaterThanDef;
  const side = def.check === 'greater_than' ? 'minimum' : 'maximum';
  return createBound(side, value as NumberInput, inclusive);
}

export function divisorOfCheck({ _zod: { def } }: $ZodCheck): Bound['limit'] | undefined {
  return def.check === 'multiple_of' ? (def as $ZodCheckMultipleOfDef).value : undefined;
}

/** Works from the check's def alone, so cloning a schema does not stack one stand-in on another. */
export function exactCheck(inst: $ZodCheck, { holds }: NumberKind): $ZodCheck {
  const { def, onattach } = inst._zod;
  const origin = holds === 'bigint' ? 'bigint' : 'number';

  function standIn(
    limit: Bound['limit'],
    passes: (value: unknown) => boolean,
    issue: object,
  ): $ZodCheck {
    const check = (payload: ParsePayload): void => {
      if (!passes(payload.value)) addIssue(payload, { ...issue, inst, continue: !def.abort });
    };
    // Older zods compare limits as they attach a check, which a `JsonNumber` may refuse.
    return { _zod: { def, check, onattach: isJsonNumber(limit) ? [] : onattach } };
  }

  const bound = boundOfCheck(inst);
  if (bound) {
    return standIn(bound.limit, (value) => isWithin(value, bound), boundIssue(bound, origin));
  }
  const divisor = divisorOfCheck(inst);
  // A plain number keeps zod's own check, which allows for the error of a double.
  if (divisor === undefined || holds === 'number') return inst;
  const issue = { origin, code: 'not_multiple_of', divisor: portable(divisor) };
  return standIn(divisor, (value) => isMultiple(value, divisor), issue);
}
