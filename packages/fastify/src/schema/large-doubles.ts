// `parse` reads `1e18` as a plain number, which an exact type cannot tell from one that a hook has
// rounded. So where such a type stands, the number is replaced by its literal as the body is read.

import { isJsonNumber, type Jsonum } from '@jsonum/core';
import { isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import { ALREADY_TYPED, isByValue, isFloat } from './formats.ts';
import { fieldAt, memberOf, type Position } from './position.ts';

const AS_LITERALS = {
  keep: 'all',
  integers: 'JsonNumber',
  decimals: 'JsonNumber',
  money: [],
} as const;

/** Anything deeper may be a cycle, which the quick look leaves to the full walk. */
const MAX_LOOKED_AT = 32;

/** `body` is what `parse` has made of the text. */
export function spellLargeDoubles(
  body: unknown,
  text: string,
  parse: Jsonum['parse'],
  root: Position | undefined,
): unknown {
  if (!mayHaveLargeDouble(body, 0)) return body;
  // A reviver may have made a cycle.
  const entered = new Set<object>();

  function withLiterals(value: unknown, literals: unknown, position?: Position): unknown {
    if (!position) return value;
    if (isPlainContainer(value) && isPlainContainer(literals) && !entered.has(value)) {
      entered.add(value);
      for (const key of Object.keys(value)) {
        const inner = memberOf(position, Array.isArray(value) ? Number(key) : key);
        // Ajv may take a lone item out of its array.
        value[key] = withLiterals(value[key], literals[key], inner ?? (position.field && position));
      }
      return value;
    }
    const type = fieldAt(position)?.type;
    const needsLiteral = type && !isByValue(type) && !isFloat(type) && type !== ALREADY_TYPED;
    const isSame = isJsonNumber(literals) && Number(literals.text) === value;
    return needsLiteral && isSame && mayBeRounded(value) ? literals : value;
  }

  return withLiterals(body, parse(text, AS_LITERALS), root);
}

function mayHaveLargeDouble(value: unknown, depth: number): boolean {
  if (typeof value !== 'object') return mayBeRounded(value);
  if (depth > MAX_LOOKED_AT) return true;
  if (Array.isArray(value)) return value.some((item) => mayHaveLargeDouble(item, depth + 1));
  for (const key in value)
    if (mayHaveLargeDouble((value as Record<string, unknown>)[key], depth + 1)) return true;
  return false;
}
