import { JsonLimitError } from '../errors.ts';

/** The default of the option `maxValueLength`. */
export const MAX_VALUE_LENGTH: number = 64 * 2 ** 20;

export function checkLength(
  what: 'A line' | 'A record' | 'An event',
  length: number,
  max: number,
): void {
  if (length <= max) return;
  const reason = `${what} is longer than ${max} characters; raise maxValueLength to allow it`;
  throw new JsonLimitError('value_too_long', reason);
}
