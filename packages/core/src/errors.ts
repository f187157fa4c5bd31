import { brand } from './brand.ts';
import { formatPath, type Path } from './paths/path.ts';

/** A place in JSON text. `position` counts UTF-16 code units from 0; the others count from 1. */
export interface Location {
  readonly position: number;
  readonly line: number;
  readonly column: number;
}

export type JsonSyntaxErrorCode = 'syntax' | 'encoding' | 'duplicate_key';
export type JsonLimitErrorCode = 'too_deep' | 'number_too_long' | 'value_too_long';
export type JsonNumberErrorCode =
  | 'not_a_number'
  | 'not_an_integer'
  | 'out_of_range'
  | 'already_rounded'
  | 'inexact'
  | 'quoted'
  | 'bare';

interface Details<Code> {
  readonly code: Code;
  readonly path: Path;
  /** The message without the place. */
  readonly reason: string;
}

type ErrorClass<Code, Instance> = new (
  code: Code,
  reason: string,
  path?: Path,
  location?: Location,
) => Details<Code> & Instance;

function withDetails<Code, Instance>(Base: ErrorConstructor): ErrorClass<Code, Instance> {
  return class extends Base {
    constructor(code: Code, reason: string, path?: Path, location?: Location) {
      const where = location ? `, line ${location.line}, column ${location.column}` : '';
      super(path ? `${reason} (at ${formatPath(path)}${where})` : reason);
      Object.assign(this, { code, reason, path: [...(path ?? [])] }, location);
      // Until it is read, V8's stack holds on to the scanner, and so to the whole text.
      if (location) this.stack = `${this.stack}`;
    }
  } as unknown as ErrorClass<Code, Instance>;
}

/** The input is not JSON, is in an unreadable encoding, or repeats a key that must be unique. */
export class JsonSyntaxError extends withDetails<JsonSyntaxErrorCode, SyntaxError & Location>(
  SyntaxError,
) {}

/** A value cannot become the number asked for. It has a location when it was read from text. */
export class JsonNumberError extends withDetails<
  JsonNumberErrorCode,
  RangeError & Partial<Location>
>(RangeError) {}

/** The input is past a limit. The message names the option that raises it. */
export class JsonLimitError extends withDetails<JsonLimitErrorCode, RangeError & Partial<Location>>(
  RangeError,
) {}

for (const [name, Class] of Object.entries({ JsonSyntaxError, JsonNumberError, JsonLimitError })) {
  Class.prototype.name = name;
  brand(Class, name);
}

export function tooDeep(maxDepth: number, path: Path, location?: Location): JsonLimitError {
  const reason = `Nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`;
  return new JsonLimitError('too_deep', reason, path, location);
}

/** Gives a number error, thrown by code that knows no path, the place where it happened. */
export function placed(error: unknown, path: Path, location?: Location): unknown {
  if (error instanceof JsonNumberError) {
    return new JsonNumberError(error.code, error.reason, path, location);
  }
  const isOverBudget = error instanceof JsonLimitError && error.message === error.reason;
  return isOverBudget ? new JsonLimitError(error.code, error.reason, path, location) : error;
}
