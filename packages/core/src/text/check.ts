import { JsonLimitError, JsonSyntaxError } from '../errors.ts';
import { exactDouble, plainNumber } from '../numbers/double.ts';
import type { ScanOptions } from '../options.ts';
import type { Path } from '../paths/path.ts';
import type { JsonInput } from '../scanner/decode.ts';
import { leap } from '../scanner/leap.ts';
import { END, NUMBER } from '../scanner/tokens.ts';
import { fold, scan } from './walk.ts';

/** A number that native JSON would change. */
export interface AuditFinding {
  readonly path: Path;
  /** The literal. */
  readonly text: string;
  /** What `JSON.parse` makes of it. */
  readonly native: number;
}

/**
 * `undefined` for valid JSON, or else the error that `parse` would throw.
 *
 * @param text A string or bytes.
 * @param options Those that say what is valid text, such as `jsonc`.
 * @example
 * validate('[1,]')?.column; // 4
 */
export function validate(
  text: JsonInput,
  options?: ScanOptions,
): JsonSyntaxError | JsonLimitError | undefined {
  try {
    const scanner = scan(text, options);
    while (scanner.next() !== END) leap(scanner);
    return undefined;
  } catch (error) {
    if (error instanceof JsonSyntaxError || error instanceof JsonLimitError) return error;
    throw error;
  }
}

/**
 * Each number whose value `JSON.parse` followed by `JSON.stringify` would change.
 *
 * @param text JSON, as a string or as bytes.
 * @param options Those that say what is valid text, such as `jsonc`.
 * @throws What `parse` throws for invalid text.
 * @example
 * audit('[1e400]'); // [{ path: [0], text: '1e400', native: Infinity }]
 */
export function audit(text: JsonInput, options?: ScanOptions): AuditFinding[] {
  const scanner = scan(text, options);
  const findings = fold<undefined, AuditFinding[]>(scanner, undefined, {
    follow: () => undefined,
    enters: () => true,
    read() {
      if (scanner.token !== NUMBER) return undefined;
      const literal = scanner.raw();
      // An integer beyond 2^53 is never a plain number, yet may still print back the same.
      if (!Number.isNaN(plainNumber(literal)) || !Number.isNaN(exactDouble(literal)))
        return undefined;
      return [{ path: scanner.valuePath(), text: literal, native: Number(literal) }];
    },
    join: (members) => (members.size > 0 ? [...members.values()].flat() : undefined),
  });
  return findings ?? [];
}
