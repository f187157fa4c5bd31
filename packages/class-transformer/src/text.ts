import {
  type JsonInput,
  type ParseOptions,
  parse,
  type StringifyOptions,
  stringify,
} from '@jsonum/core';
import {
  type ClassConstructor,
  type ClassTransformOptions,
  plainToInstance,
} from 'class-transformer';
import { attachLiterals, isContainer } from './literals.ts';
import { toPlainKeeping } from './number-classes.ts';

const ALL_LITERALS: ParseOptions = {
  keep: 'all',
  integers: 'JsonNumber',
  decimals: 'JsonNumber',
  fields: undefined,
  reviver: undefined,
};

/**
 * JSON text to an instance: each decorated number is read from its literal, and the rest as `parse`
 * reads them. As with `plainToInstance`, an array gives an array of instances.
 *
 * @param Class The class to make.
 * @param input JSON text, or its UTF-8 bytes.
 * @param transformOptions Those of `plainToInstance`.
 * @param parseOptions Those of `parse`.
 * @throws What `parse` and the decorators throw, and `TypeError` unless the JSON is an object or array.
 * @example
 * parseInstance(Invoice, '{"net":10.50}').net.text; // '10.50'
 */
export function parseInstance<Instance>(
  Class: ClassConstructor<Instance>,
  input: JsonInput,
  transformOptions?: ClassTransformOptions,
  parseOptions?: ParseOptions,
): Instance {
  const plain: unknown = parse(input, parseOptions);
  if (!isContainer(plain)) {
    throw new TypeError(`Expected a JSON object or array for ${Class.name}, found a single value`);
  }
  attachLiterals(plain, parse(input, { ...parseOptions, ...ALL_LITERALS }));
  return plainToInstance(Class, plain, transformOptions);
}

/**
 * An instance, or an array of them, to JSON text with every number exact.
 *
 * @param instance What `instanceToPlain` takes.
 * @param transformOptions Those of `instanceToPlain`.
 * @param stringifyOptions Those of `stringify`.
 * @throws `JsonNumberError` for a value that does not fit its decorator, and what `stringify` throws.
 * @example
 * stringifyInstance(invoice); // '{"net":10.50}'
 */
export function stringifyInstance(
  instance: unknown,
  transformOptions?: ClassTransformOptions,
  stringifyOptions?: StringifyOptions,
): string {
  const plain = toPlainKeeping(stringifyOptions?.numberClasses, instance, transformOptions);
  return stringify(plain, stringifyOptions);
}
