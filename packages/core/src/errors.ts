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

/** The input is not JSON, is in an unreadable encoding, or repeats a key that must be unique. */
export class JsonSyntaxError extends SyntaxError {
  readonly code: JsonSyntaxErrorCode;
  /** The message without the place. */
  readonly reason: string;
  readonly path: Path;
  declare readonly position: number;
  declare readonly line: number;
  declare readonly column: number;

  constructor(code: JsonSyntaxErrorCode, reason: string, path?: Path, location?: Location) {
    super(messageOf(reason, path, location));
    this.code = code;
    this.reason = reason;
    this.path = [...(path ?? [])];
    addLocation(this, location);
  }
}

/** A value cannot become the number asked for. It has a location when it was read from text. */
export class JsonNumberError extends RangeError {
  readonly code: JsonNumberErrorCode;
  /** The message without the place. */
  readonly reason: string;
  readonly path: Path;
  declare readonly position?: number;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: JsonNumberErrorCode, reason: string, path?: Path, location?: Location) {
    super(messageOf(reason, path, location));
    this.code = code;
    this.reason = reason;
    this.path = [...(path ?? [])];
    addLocation(this, location);
  }
}

/** The input is past a limit. The message says how to raise or avoid it. */
export class JsonLimitError extends RangeError {
  readonly code: JsonLimitErrorCode;
  /** The message without the place. */
  readonly reason: string;
  readonly path: Path;
  declare readonly position?: number;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: JsonLimitErrorCode, reason: string, path?: Path, location?: Location) {
    super(messageOf(reason, path, location));
    this.code = code;
    this.reason = reason;
    this.path = [...(path ?? [])];
    addLocation(this, location);
  }
}

function messageOf(reason: string, path?: Path, location?: Location): string {
  const where = location ? `, line ${location.line}, column ${location.column}` : '';
  return path ? `${reason} (at ${formatPath(path)}${where})` : reason;
}

/** The location's fields are only declared, so that an error without one does not have them. */
function addLocation(error: Error, location?: Location): void {
  if (!location) return;
  Object.assign(error, location);
  // Until it is read, V8's stack holds on to the scanner, and so to the whole text.
  error.stack = `${error.stack}`;
}

for (const [name, Class] of Object.entries({ JsonSyntaxError, JsonNumberError, JsonLimitError })) {
  Class.prototype.name = name;
  brand(Class, name);
}

export function tooDeep(maxDepth: number, path: Path, location?: Location): JsonLimitError {
  const reason = `Nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`;
  return new JsonLimitError('too_deep', reason, path, location);
}

/** Gives a type's or a budget's error, thrown by code that knows no path, the place where it happened. */
export function placed(error: unknown, path: Path, location?: Location): unknown {
  if (error instanceof JsonNumberError) {
    return new JsonNumberError(error.code, error.reason, path, location);
  }
  const isUnplaced = error instanceof JsonLimitError && error.message === error.reason;
  return isUnplaced ? new JsonLimitError(error.code, error.reason, path, location) : error;
}
