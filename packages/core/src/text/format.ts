import { checkOptions, type Rule } from '../check-options.ts';
import { gapOf, RULES, type ScanOptions } from '../options.ts';
import { type JsonInput, toText } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { ARRAY, ARRAY_END, KEY, OBJECT_END } from '../scanner/tokens.ts';
import { formatWithComments } from './format-comments.ts';
import { scan } from './walk.ts';

export interface FormatOptions extends ScanOptions {
  /** One level of indentation, as `space` in `JSON.stringify`. Default: 2. */
  indent?: number | string | undefined;
  /** Starts every line but the first, for text that will stand inside other text. */
  prefix?: string | undefined;
}

const STRING: Rule = ['a string', (value: unknown) => typeof value === 'string'];

/**
 * Lays text out as `JSON.stringify` would, keeping each token and the order of keys.
 *
 * @param text JSON, as a string or as bytes.
 * @param options `indent` and `prefix`. Under `jsonc`, comments and trailing commas stay.
 * @throws What `parse` throws for invalid text.
 * @example
 * format('[1.0]', { indent: 1 }); // '[\n 1.0\n]'
 */
export function format(text: JsonInput, options: FormatOptions = {}): string {
  if (typeof options !== 'number')
    checkOptions(options, { indent: RULES.space, prefix: STRING, ...RULES });
  const { indent = 2, prefix = '', ...scanOptions } = options;
  const original = toText(text);
  const scanner = scan(original, scanOptions);
  return scanner.text === original
    ? layOutDocument(scanner, gapOf(indent), prefix)
    : formatWithComments(scanner, original, gapOf(indent), prefix);
}

/**
 * Removes the white space between tokens.
 *
 * @param text JSON, as a string or as bytes.
 * @param options Under `jsonc`, comments and trailing commas go too, which leaves standard JSON.
 * @throws What `parse` throws for invalid text.
 * @example
 * minify('{ "net": 10.50 }'); // '{"net":10.50}'
 */
export function minify(text: JsonInput, options?: ScanOptions): string {
  return layOutDocument(scan(text, options), '', '');
}

function layOutDocument(scanner: Scanner, gap: string, prefix: string): string {
  scanner.next();
  const text = layOutValue(scanner, gap, prefix);
  scanner.next();
  return text;
}

/** Lays out the value that the current token starts, and leaves the scanner at its end. */
export function layOutValue(scanner: Scanner, gap: string = '', prefix: string = ''): string {
  const { path } = scanner;
  const newLine = (depth: number): string => gap && `\n${prefix}${gap.repeat(depth)}`;
  const outerDepth = scanner.valuePath().length;
  let text = scanner.raw();
  while (path.length > outerDepth) {
    const depth = path.length;
    const previous = scanner.token;
    const token = scanner.next();
    if (token === OBJECT_END || token === ARRAY_END)
      text += previous <= ARRAY ? '' : newLine(depth - 1);
    else if (previous === KEY) text += gap ? ': ' : ':';
    else text += (previous <= ARRAY ? '' : ',') + newLine(depth);
    text += scanner.raw();
  }
  return text;
}
