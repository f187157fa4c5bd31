import { JsonNumberError } from '@jsonum/core';
import { isInstanceOfAnyCopy } from '@jsonum/core/internal/values';
import { NAME, readLiteral, type SuperJson } from './transformer.ts';

/** An instance that prints as a number. The other methods are used where they exist. */
export interface NumberLike {
  toString(): string;
  toExponential?(): string;
  toNumber?(): number;
}

export type NumberClass = new (text: string) => NumberLike;

const NON_FINITE = ['NaN', 'Infinity', '-Infinity'];

/**
 * Teaches superjson to carry a class such as decimal.js's `Decimal` as itself.
 *
 * @param superjson Its default export, or an instance. It is changed and returned.
 * @param Class A class whose constructor reads the JSON number that its `toString` writes.
 * @param name Is written into payloads, so it must be the same wherever they are read.
 * @throws `TypeError` for what is no class, and for a name that is empty or `'jsonum'`.
 * @example
 * registerNumberClass(superjson, Decimal, 'decimal.js');
 */
export function registerNumberClass<Host extends SuperJson>(
  superjson: Host,
  Class: NumberClass,
  name: string,
): Host {
  if (typeof Class !== 'function' || !Class.prototype) {
    throw new TypeError('Expected a class such as Decimal as the second argument');
  }
  if (typeof name !== 'string' || name === '' || name === NAME) {
    throw new TypeError(`Expected a name other than '${NAME}' as the third argument`);
  }

  function deserialize(text: string): NumberLike {
    if (NON_FINITE.includes(text)) return new Class(text);
    const literal = readLiteral(text);
    const value = new Class(text);
    // Past their range these classes give zero or Infinity without a word.
    const held = spell(value);
    if (NON_FINITE.includes(held) || !literal.equals(readLiteral(held))) {
      const found = text.length > 48 ? `${text.slice(0, 48)}…` : text;
      throw new JsonNumberError('inexact', `Expected a value that ${name} holds, found ${found}`);
    }
    return value;
  }

  function serialize(value: NumberLike): string {
    const text = spell(value);
    // Whatever is written must open again.
    deserialize(text);
    return text;
  }

  const isApplicable = (value: unknown): value is NumberLike => isInstanceOfAnyCopy(value, Class);
  superjson.registerCustom({ isApplicable, serialize, deserialize }, name);
  return superjson;
}

function spell(value: NumberLike): string {
  // `toString` can be configured to write 1e999999999 out in full.
  const exponential = value.toExponential?.();
  if (exponential && /e[+-]\d{4}/.test(exponential)) return exponential;
  const text = value.toString();
  return text === '0' && Object.is(value.toNumber?.(), -0) ? '-0' : text;
}
