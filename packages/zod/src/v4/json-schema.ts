// What `z.toJSONSchema` says of a number schema.

import type { $ZodCheck, $ZodType } from 'zod/v4/core';
import { type Bound, boundsOfType, createBound, isWithin, portable } from '../numbers/bounds.ts';
import type { NumberKind } from '../numbers/kinds.ts';
import { boundOfCheck, divisorOfCheck } from './checks.ts';

type Json = Record<string, unknown>;

const WHOLE = '-?(?:0|[1-9][0-9]*)';
const LITERAL = `${WHOLE}(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?`;

const FORMS: Readonly<Record<string, { type: string; format?: string; pattern: string }>> = {
  int64: { type: 'integer', format: 'int64', pattern: WHOLE },
  uint64: { type: 'integer', format: 'uint64', pattern: '(?:0|[1-9][0-9]*)' },
  integer: { type: 'integer', pattern: WHOLE },
  float: { type: 'number', format: 'double', pattern: `(?:${LITERAL}|NaN|-?Infinity)` },
  decimal: { type: 'number', format: 'decimal', pattern: LITERAL },
};

export function installJsonSchema({ _zod }: $ZodType, kind: NumberKind): void {
  const checks = _zod.def.checks ?? [];
  if (_zod.version.minor < 2) {
    // This older hook is not told the direction, so it gives the input, which covers more.
    _zod.toJSONSchema = () => describe(kind, checks, 'input', '');
  } else {
    _zod.processJSONSchema = ({ io, target }, json) => {
      Object.assign(json, describe(kind, checks, io, target));
    };
  }
}

function describe(kind: NumberKind, checks: $ZodCheck[], io: string, target: string): Json {
  const { name } = kind.type;
  const { pattern, ...form } = FORMS[name]!;
  const quoted = { ...form, type: 'string', pattern: `^${pattern}$` };
  const bounds = [
    ...boundsOfType(kind.type),
    ...(kind.holds === 'number' && form.type === 'integer' ? safeBounds() : []),
    ...checks.flatMap((check) => boundOfCheck(check) ?? []),
  ];
  const bare = {
    ...form,
    ...(checks.some(isIntegerCheck) && { type: 'integer' }),
    ...describeSide(bounds, 'minimum', target),
    ...describeSide(bounds, 'maximum', target),
    ...describeDivisors(checks),
  };
  if (io === 'output') return kind.holds === 'string' ? quoted : bare;
  if (kind.accept === 'bare') return bare;
  return kind.accept === 'quoted' ? quoted : { anyOf: [bare, quoted] };
}

function safeBounds(): Bound[] {
  return [
    createBound('minimum', Number.MIN_SAFE_INTEGER, true),
    createBound('maximum', Number.MAX_SAFE_INTEGER, true),
  ];
}

/** Whether a check, or a schema that is its own check, is `.int()` or a format such as `int32`. */
export function isIntegerCheck({ _zod }: { _zod: { def: object } }): boolean {
  const { check, format } = _zod.def as { check?: string; format?: string };
  return check === 'number_format' && !!format?.includes('int');
}

/** zod passes its result through native JSON, so a limit that would be rounded is left out. */
function isWritable(limit: Bound['limit']): boolean {
  return Number.isFinite(portable(limit));
}

function describeSide(bounds: Bound[], side: Bound['side'], target: string): Json {
  const candidates = bounds.filter((bound) => bound.side === side && isWritable(bound.limit));
  if (candidates.length === 0) return {};
  const tightest = candidates.reduce((best, next) => (isWithin(next.limit, best) ? next : best));
  const limit = portable(tightest.limit);
  if (tightest.inclusive) return { [side]: limit };
  const exclusive = side === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
  const isFlag = target === 'draft-04' || target === 'openapi-3.0';
  return isFlag ? { [side]: limit, [exclusive]: true } : { [exclusive]: limit };
}

function describeDivisors(checks: $ZodCheck[]): Json {
  const [first, ...others] = checks
    .flatMap((check) => divisorOfCheck(check) || [])
    .filter(isWritable)
    .map((divisor) => ({ multipleOf: Math.abs(Number(divisor)) }));
  return { ...first, ...(others.length > 0 && { allOf: others }) };
}
