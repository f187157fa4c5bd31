import { placed } from '../errors.ts';
import type { Field } from '../fields/field.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { ARRAY, END, OBJECT_END } from '../scanner/tokens.ts';

/**
 * Copies a text, with what `replace` gives in the place of a value. That is called with the scanner
 * at the first token of each value, and gives `undefined` for one that stays.
 */
export function replaceValues(
  original: string,
  scanner: Scanner,
  replace: (field: Field | undefined) => string | undefined,
): string {
  const { path } = scanner;
  const positions = [scanner.settings.root];
  let replaced = '';
  let copiedTo = 0;
  try {
    while (scanner.next() !== END) {
      if (scanner.token >= OBJECT_END) continue;
      const depth = path.length - (scanner.token <= ARRAY ? 1 : 0);
      if (depth > 0) positions[depth] = positions[depth - 1]?.at(path[depth - 1]!);
      const replacement = replace(positions[depth]?.field);
      if (replacement === undefined) continue;
      replaced += original.slice(copiedTo, scanner.start) + replacement;
      copiedTo = scanner.end;
    }
  } catch (error) {
    throw placed(error, scanner.valuePath(), scanner.locate(scanner.start));
  }
  return replaced + original.slice(copiedTo);
}
