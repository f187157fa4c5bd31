import { NON_FINITE_WORD } from '../numbers/literal.ts';
import type { ScanOptions } from '../options.ts';
import type { Path } from '../paths/path.ts';
import { show } from '../show.ts';
import { ODD_SPACES } from './comments.ts';
import {
  NUMBER,
  type Token,
  WANT_DELIMITER,
  WANT_FIRST_KEY,
  WANT_ITEM,
  WANT_KEY,
  type Want,
} from './tokens.ts';

/** Where the scanner stands. */
interface ScanState {
  readonly text: string;
  readonly start: number;
  readonly token: Token;
  readonly want: Want;
  readonly path: Path;
  readonly settings: ScanOptions;
  /** Set by `parseStream`, whose user has to be sent to `parse`. */
  readonly refusesJsonc?: boolean;
}

/** The word or the single character at a position; empty at the end of the text. */
export function wordAt(text: string, at: number): string {
  return /^(?:[\w.+-]+|.|)/su.exec(text.slice(at, at + 32))![0];
}

/** Says what is wrong at `at`, with the usual cause where there is one. */
export function diagnose(scanner: ScanState, at: number, expected: string): string {
  const { text, start } = scanner;
  const found = wordAt(text, at);
  if (at + found.length === text.length && /^(tr?u?|fa?l?s?|nu?l?)?$/.test(found)) {
    return `Expected ${expected}, but the text is empty or cut off`;
  }
  // A character that may be invisible is shown by its code as well.
  const code =
    found > '~' ? ` (U+${found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})` : '';
  const cause =
    at === start && usualCauses(scanner).find(([sign]) => sign !== false && sign.test(found));
  return `Expected ${expected}, found ${show(found)}${code}${cause ? `: ${cause[1]}` : ''}`;
}

/** Each cause that is possible where the scanner stands, after the sign that gives it away. */
function usualCauses(scanner: ScanState): [RegExp | false, string][] {
  const { want, token, path, text, start, settings } = scanner;
  const isPastDocument = want === WANT_DELIMITER && path.length === 0;
  const jsonc = scanner.refusesJsonc ? 'parse with jsonc, given the whole text,' : 'jsonc: true';
  return [
    [!settings.jsonc && /\//, `JSON has no comments; ${jsonc} allows them`],
    [text[start + 1] === '*' && /\//, 'the comment is never closed'],
    [/[/#]/, settings.jsonc ? 'a comment starts with // or /*' : 'JSON has no comments'],
    [
      !settings.jsonc && new RegExp(`[${ODD_SPACES}]`),
      `JSON has no such white space; ${jsonc} allows it`,
    ],
    [/'/, 'JSON has no single quotes'],
    [/[‘-„]/, 'JSON has no curly quotes'],
    [/`/, 'this looks like a Markdown code fence'],
    [/</, 'this looks like an HTML page or XML'],
    [/[\0\uFFFDïÿþ]/, 'the text is in the wrong encoding; pass the bytes'],
    [NON_FINITE_WORD, 'bare NaN and Infinity need allowNonFinite'],
    [
      (want === WANT_ITEM || want === WANT_KEY) && /[\]}]/,
      `JSON has no trailing comma; ${jsonc} allows it`,
    ],
    [
      token === NUMBER && (isPastDocument ? /,/ : want === WANT_KEY && /^\d/),
      'JSON has no decimal comma',
    ],
    [text[start - 1] === '0' && /^\d/, 'JSON has no leading zeros'],
    [isPastDocument && /^[[{"\dtfn-]/, 'several documents in a row need parseStream'],
    [(want === WANT_KEY || want === WANT_FIRST_KEY) && /\w/, 'keys need double quotes'],
  ];
}
