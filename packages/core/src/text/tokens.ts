import { last } from '../objects.ts';
import type { ScanOptions } from '../options.ts';
import type { Path } from '../paths/path.ts';
import type { JsonInput } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import {
  ARRAY,
  ARRAY_END,
  BOOLEAN,
  END,
  KEY,
  NON_FINITE,
  NULL,
  NUMBER,
  OBJECT,
  OBJECT_END,
  STRING,
  type Token,
} from '../scanner/tokens.ts';
import { scan, skipValue } from './walk.ts';

/** The start or end of a value. An end has the `key`, `path` and `depth` of its start. */
export interface JsonToken {
  readonly type:
    | 'object'
    | 'objectEnd'
    | 'array'
    | 'arrayEnd'
    | 'string'
    | 'number'
    | 'boolean'
    | 'null';
  /** The token as it was written, a string with its quotes. */
  readonly raw: string;
  /** The last step of the path: a key, an index, or `undefined` at the root. */
  readonly key: string | number | undefined;
  readonly path: Path;
  readonly depth: number;
  readonly position: number;
}

export interface TokenIterator extends IterableIterator<JsonToken> {
  /** Passes over the object or array just opened, its end included. Otherwise does nothing. */
  skip(): void;
}

/**
 * Goes through the text token by token.
 *
 * @param text JSON, as a string or as bytes.
 * @param options Those that say what is valid text. Under `jsonc`, comments are passed over.
 * @throws What `parse` throws, once the iterator reaches the fault.
 * @example
 * Array.from(tokens('[1.0]'), (token) => token.raw); // ['[', '1.0', ']']
 */
export function tokens(text: JsonInput, options?: ScanOptions): TokenIterator {
  const scanner = scan(text, options);
  return Object.assign(generate(scanner), { skip: (): void => skipValue(scanner) });
}

function* generate(scanner: Scanner): Generator<JsonToken> {
  const types: Partial<Record<Token, JsonToken['type']>> = {
    [OBJECT]: 'object',
    [OBJECT_END]: 'objectEnd',
    [ARRAY]: 'array',
    [ARRAY_END]: 'arrayEnd',
    [STRING]: 'string',
    [NUMBER]: 'number',
    [NON_FINITE]: 'number',
    [BOOLEAN]: 'boolean',
    [NULL]: 'null',
  };
  while (scanner.next() !== END) {
    if (scanner.token === KEY) continue;
    const path = scanner.valuePath();
    yield {
      type: types[scanner.token]!,
      raw: scanner.raw(),
      key: last(path),
      path,
      depth: path.length,
      position: scanner.start,
    };
  }
}
