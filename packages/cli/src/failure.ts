import { getSystemErrorMap } from 'node:util';
import { JsonLimitError, JsonNumberError, JsonSyntaxError } from '@jsonum/core';

/** The exit status of a command that could not do its work. */
export const FAILED = 2;

/** Something that the user can put right. It is printed as one line, with no stack. */
export class Failure extends Error {}

/**
 * Turns a fault of a file, or of the JSON in it, into a `Failure` that names the file.
 * Any other error is a fault of this program, and is returned as it is.
 */
export function failureIn(file: string, error: unknown): unknown {
  const reason = reasonOf(error);
  return reason === undefined ? error : new Failure(`${file}: ${reason}`, { cause: error });
}

function reasonOf(error: unknown): string | undefined {
  if (
    error instanceof Failure ||
    error instanceof JsonSyntaxError ||
    error instanceof JsonLimitError ||
    error instanceof JsonNumberError
  ) {
    return error.message;
  }
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  if (errno === undefined) return undefined;
  const [code, description] = getSystemErrorMap().get(errno) ?? [];
  return code === 'EISDIR' ? 'it is a folder, not a file' : description;
}
