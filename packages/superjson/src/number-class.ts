import { JsonNumberError } from '@jsonum/core';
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
 * Teaches superjson to carry a class such as decimal.js's `Decimal` as itself, and returns it.
 * `name` is written into payloads, so it must be the same wherever they are read.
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

  superjson.registerCustom({ isApplicable: recognizer(Class), serialize, deserialize }, name);
  return superjson;
}

function spell(value: NumberLike): string {
  // `toString` can be configured to write 1e999999999 out in full.
  const exponential = value.toExponential?.();
  if (exponential && /e[+-]\d{4}/.test(exponential)) return exponential;
  const text = value.toString();
  return text === '0' && Object.is(value.toNumber?.(), -0) ? '-0' : text;
}

/**
 * `instanceof`, extended to other copies of the class, such as the CommonJS build beside the ES
 * module: those with the same name and the same members. The libraries' own tests will not do,
 * because parsed JSON can pass them.
 */
function recognizer(Class: NumberClass): (value: unknown) => value is NumberLike {
  const members = listMembers(Class.prototype);
  return (value): value is NumberLike => {
    if (value instanceof Class) return true;
    if (typeof value !== 'object' || value === null) return false;
    return (
      value.constructor?.name === Class.name &&
      listMembers(Object.getPrototypeOf(value) ?? {}) === members
    );
  };
}

function listMembers(prototype: object): string {
  return Object.getOwnPropertyNames(prototype).sort().join();
}
