import type { Field } from '../fields/field.ts';
import type { FieldsOption } from '../fields/fields.ts';
import type { NumberInput } from '../numbers/number-type.ts';
import { DEFAULTS, type ScanOptions } from '../options.ts';
import { readToken } from '../parse/general.ts';
import { droppedMark, type JsonInput, toText } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { stringifyAt } from './fragment.ts';
import { replaceValues } from './replace-values.ts';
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
  // `ids` and `money` shape only values that the program gives, and here it gives none.
  const rewritten = replaceValues(original, scanner, (field) =>
    field && !field.unquotes ? respell(scanner, field, budget) : undefined,
  );
  return droppedMark(text) + rewritten;
}

/** The current value as its type writes it, or `undefined` if the type passes it by. */
function respell(scanner: Scanner, field: Field, budget: ExpansionBudget): string | undefined {
  const { type } = field;
  let json: string | undefined;
  // Writing from inside `decode` lets the parser's own rules say which values pass.
  const decode = (input: NumberInput): void => {
    budget.spend(type, input);
    json = stringifyAt([], type.encode(type.decode(input)), DEFAULTS);
  };
  readToken(scanner, { ...field, type: { name: type.name, encode: type.encode, decode } }, budget);
  return json;
}
