import type { Scanner } from './scanner.ts';
import { WANT_DELIMITER } from './tokens.ts';

const SPACE = '[ \\n\\r\\t]*';
const UNESCAPED = '[^"\\\\\\0-\\x1f]*';
const STRING = `"${UNESCAPED}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${UNESCAPED}){0,99}"`;
const NUMBER = '-?(?:0|[1-9]\\d{0,19})(?:\\.\\d{1,20})?';
const LONGEST_NUMBER = 42;

// The look-ahead stops short of any fault, so that the scanner meets it and words the error.
const PLAIN_MEMBERS = new RegExp(
  `(?:${SPACE},${SPACE}${STRING}:${SPACE}(?:${STRING}|${NUMBER}|true|false|null)(?=${SPACE}(?:}|,${SPACE}"))){1,99}`,
  'y',
);

/**
 * Passes over the plainest members of an object whose content is not wanted. The engine's matcher
 * reads them about twice as fast as the scanner, which still judges everything else.
 */
export function leap(scanner: Scanner): void {
  const { path, settings } = scanner;
  if (scanner.want !== WANT_DELIMITER || typeof path[path.length - 1] !== 'string') return;
  if (settings.duplicateKeys === 'error' || settings.maxNumberLength < LONGEST_NUMBER) return;
  PLAIN_MEMBERS.lastIndex = scanner.end;
  if (PLAIN_MEMBERS.test(scanner.text)) scanner.end = PLAIN_MEMBERS.lastIndex;
}
