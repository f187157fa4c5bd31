import type { FieldsOption } from '../fields/fields.ts';
import type { NumberInput, NumberType } from '../numbers/number-type.ts';
import { DEFAULTS, type ScanOptions } from '../options.ts';
import { readToken } from '../parse/general.ts';
import { type JsonInput, toText } from '../scanner/decode.ts';
import { ARRAY, END, OBJECT_END } from '../scanner/tokens.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { stringifyAt } from './fragment.ts';
import { scan } from './walk.ts';

/**
 * Passes each matching number through its type, and leaves every other character as it was.
 *
 * @param text JSON, as a string or as bytes.
 * @param fields Number types by path pattern or from a schema.
 * @param options Those that say what is valid text, such as `jsonc`.
 * @throws What `parse` throws with the same `fields`.
 * @example
 * rewrite('{"id": 5}', { id: int64({ quoted: true }) }); // '{"id": "5"}'
 */
export function rewrite(text: JsonInput, fields: FieldsOption, options?: ScanOptions): string {
  const original = toText(text);
  const scanner = scan(original, { ...options, fields: fields ?? null });
  const budget = new ExpansionBudget();
  let rewritten = '';
  let copiedTo = 0;

  // Decoding through this type makes the edit, so the parser's own rules say which values pass.
  const editing = (type: NumberType): NumberType => ({
    name: type.name,
    encode: type.encode,
    decode(input: NumberInput): void {
      budget.spend(type, input);
      const json = stringifyAt([], type.encode(type.decode(input)), DEFAULTS);
      rewritten += original.slice(copiedTo, scanner.start) + json;
      copiedTo = scanner.end;
    },
  });

  const positions = [scanner.settings.root];
  while (scanner.next() !== END) {
    if (scanner.token >= OBJECT_END) continue;
    const depth = scanner.path.length - (scanner.token <= ARRAY ? 1 : 0);
    if (depth > 0) positions[depth] = positions[depth - 1]?.at(scanner.path[depth - 1]!);
    const field = positions[depth]?.field;
    if (field) readToken(scanner, { ...field, type: editing(field.type) }, budget);
  }
  return rewritten + original.slice(copiedTo);
}
