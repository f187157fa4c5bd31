import { isJsonNumber } from '@jsonum/core';
import { isPlainContainer, MAX_DEPTH } from '@jsonum/core/adapter';

/** Copies form fields with each exact number as its digits, which Node's multipart writer needs. */
export function prepareForm(
  fields: object,
  stringify: (value: unknown) => string,
  keepsMetaTokens: boolean = true,
): object {
  if (Array.isArray(fields)) return withDigits(fields, []) as object;
  const entries = Object.entries(fields).map(([name, value]) => {
    // A name that ends in `{}` asks axios for the field's JSON, which it would write natively.
    if (name.endsWith('{}') && typeof value === 'object' && value !== null) {
      return [keepsMetaTokens ? name : name.slice(0, -2), stringify(value)];
    }
    return [name, withDigits(value, [fields])];
  });
  return Object.fromEntries(entries);
}

function withDigits(value: unknown, ancestors: readonly unknown[]): unknown {
  if (typeof value === 'bigint' || isJsonNumber(value)) return value.toString();
  // axios refuses a form long before this depth, with an error of its own.
  if (!isPlainContainer(value) || ancestors.length > MAX_DEPTH) return value;
  if (ancestors.includes(value)) throw new TypeError('Converting circular structure to a form');
  const lineage = [...ancestors, value];
  if (Array.isArray(value)) return value.map((item) => withDigits(item, lineage));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withDigits(item, lineage)]),
  );
}
