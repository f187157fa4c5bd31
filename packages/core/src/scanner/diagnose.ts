import { show } from '../show.ts';
import type { Scanner } from './scanner.ts';
import { NUMBER, WANT_DELIMITER, WANT_FIRST_KEY, WANT_ITEM, WANT_KEY } from './tokens.ts';

/** The word or the single character at a position; empty at the end of the text. */
export function wordAt(text: string, at: number): string {
  return /^(?:[\w.+-]+|.|)/su.exec(text.slice(at, at + 32))![0];
}

/** Says what is wrong at `at`, with the usual cause where there is one. */
export function diagnose(scanner: Scanner, at: number, expected: string): string {
  const found = wordAt(scanner.text, at);
  if (!found) return `Expected ${expected}, but the text is empty or cut off`;
  // A character that may be invisible is shown by its code as well.
  const code = /[^\0-~]/.test(found)
    ? ` (U+${found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`
    : '';
  const cause =
    at === scanner.start
      ? causeOf(found, scanner)
      : scanner.text[scanner.start] === '-' && at === scanner.start + 1 && causeOf(found, scanner);
  return `Expected ${expected}, found ${show(found)}${code}${cause ? `: ${cause}` : ''}`;
}

function causeOf(found: string, { want, token, path, text, start }: Scanner): string | false {
  const isPastDocument = want === WANT_DELIMITER && path.length === 0;
  if (/^[/#]/.test(found)) return 'JSON has no comments';
  if (found === "'") return 'JSON has no single quotes';
  if (/[‘-„]/.test(found)) return 'JSON has no curly quotes';
  if (found === '<') return 'this looks like an HTML page or XML';
  if (/^[\0\uFFFDïÿþ]/.test(found))
    return 'the text was decoded in the wrong encoding; pass the bytes';
  if (/^-?(NaN|Infinity)$/.test(found)) return 'bare NaN and Infinity need allowNonFinite';
  if (/[\]}]/.test(found) && (want === WANT_ITEM || want === WANT_KEY))
    return 'JSON has no trailing comma';
  if (
    token === NUMBER &&
    (isPastDocument ? found === ',' : want === WANT_KEY && /^\d/.test(found))
  ) {
    return 'a decimal comma must be a point';
  }
  if (want === WANT_DELIMITER && /^\d/.test(found) && text[start - 1] === '0')
    return 'JSON has no leading zeros';
  if (isPastDocument && /^[[{"\dtfn-]/.test(found))
    return 'several documents in a row need parseStream';
  return (
    (want === WANT_KEY || want === WANT_FIRST_KEY) && /^\w/.test(found) && 'keys need double quotes'
  );
}
