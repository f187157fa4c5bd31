import Decimal from 'decimal.js';
import jsonBigint from 'json-bigint';
import * as customNumbers from 'json-custom-numbers';
import { JSONParse, JSONStringify } from 'json-with-bigint';
import * as losslessJson from 'lossless-json';

export interface Library {
  parse(text: string): unknown;
  stringify(value: unknown): string | undefined;
}

function bigintIfUnsafe(_key: unknown, literal: string): number | bigint {
  const number = Number(literal);
  return Number.isSafeInteger(number) || /[.eE]/.test(literal) ? number : BigInt(literal);
}

function bareBigint(_key: unknown, value: unknown, type: string): string | undefined {
  return type === 'bigint' ? `${value}` : undefined;
}

/** Each is set up to keep big integers, in the way its own documentation shows. */
export const PEERS: Record<string, Library> = {
  'json-bigint': jsonBigint({ useNativeBigInt: true }),
  'lossless-json': losslessJson,
  'json-with-bigint': { parse: JSONParse, stringify: JSONStringify },
  'json-custom-numbers': {
    parse: (text) => customNumbers.parse(text, undefined, bigintIfUnsafe),
    stringify: (value) => customNumbers.stringify(value, undefined, undefined, bareBigint),
  },
};

const { rawJSON } = JSON as { rawJSON?(text: string): unknown };

/** What a user without a library would write, on the runtimes that allow it. */
export const STANDARD_WAY: Library | undefined = rawJSON && {
  parse: (text) =>
    JSON.parse(text, (_key, value, context?: { source: string }) =>
      Number.isInteger(value) && !Number.isSafeInteger(value)
        ? bigintIfUnsafe(undefined, context!.source)
        : value,
    ),
  stringify: (value) =>
    JSON.stringify(value, (_key, member) =>
      typeof member === 'bigint' ? rawJSON(`${member}`) : member,
    ),
};

export type Verdict = 'exact' | 'loses digits' | 'fails';

/** Judges a round trip. decimal.js compares the numbers, so no contestant is its own judge. */
export function judge(text: string, roundTrip: () => string | undefined): Verdict {
  try {
    const copy = roundTrip()!;
    if (canonical(copy, exactValue) === canonical(text, exactValue)) return 'exact';
    return canonical(copy, () => '') === canonical(text, () => '') ? 'loses digits' : 'fails';
  } catch {
    return 'fails';
  }
}

function exactValue(literal: string): string {
  return new Decimal(literal).toString();
}

function canonical(text: string, spell: (literal: string) => string): string {
  const quoted = text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g,
    (token, literal?: string) => (literal ? `"#${spell(literal)}"` : token),
  );
  return JSON.stringify(JSON.parse(quoted));
}
