import { plainNumber } from '../numbers/double.ts';
import { type JsonNumber, literalOf, refusal } from '../numbers/json-number.ts';
import type { Settings } from '../options.ts';

export function writeExact(value: bigint | JsonNumber, { quote }: Settings): string {
  const literal = typeof value === 'bigint' ? `${value}` : literalOf(value);
  const isQuoted = quote === 'always' || (quote === 'unsafe' && Number.isNaN(plainNumber(literal)));
  return isQuoted ? `"${literal}"` : literal;
}

export function writeDouble(value: number, { precision, nonFinite }: Settings): string {
  if (Number.isFinite(value)) {
    if (!precision || Number.isInteger(value)) return `${value}`;
    return `${Number(value.toPrecision(precision))}`;
  }
  if (nonFinite === 'error') throw refusal('not_a_number', 'a finite number', `${value}`);
  if (nonFinite === 'bare') return `${value}`;
  return nonFinite === 'string' ? `"${value}"` : 'null';
}
