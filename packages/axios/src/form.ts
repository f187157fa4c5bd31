import { isJsonNumber } from '@jsonum/core';
import { isPlainContainer, MAX_DEPTH } from '@jsonum/core/internal/values';
import type { AxiosRequestConfig } from 'axios';

type Stringify = (value: unknown) => string;
type Entry = [name: string, value: unknown];

/** Copies form fields with each exact number as its digits, which Node's multipart writer needs. */
export function prepareForm(fields: object, stringify: Stringify, metaTokens?: boolean): object {
  if (Array.isArray(fields)) return withDigits(fields, []) as object;
  const entries = Object.entries(fields).map((entry) =>
    asksForJson(entry)
      ? withJson(entry, stringify, metaTokens)
      : [entry[0], withDigits(entry[1], [fields])],
  );
  return Object.fromEntries(entries);
}

/** The query parameters, copied only if one asks for JSON. axios writes the others exactly. */
export function prepareParams(
  params: object,
  stringify: Stringify,
  serializer: AxiosRequestConfig['paramsSerializer'],
): object {
  // To the user's own function, `{}` may mean anything.
  if (typeof serializer === 'function' || serializer?.serialize || serializer?.visitor)
    return params;
  const entries = Object.entries(params);
  if (!entries.some(asksForJson)) return params;
  return Object.fromEntries(
    entries.map((entry) =>
      asksForJson(entry) ? withJson(entry, stringify, serializer?.metaTokens) : entry,
    ),
  );
}

/** A name that ends in `{}` asks axios for the value's JSON, which it would write natively. */
function asksForJson([name, value]: Entry): boolean {
  return name.trim().endsWith('{}') && typeof value === 'object' && value !== null;
}

function withJson([name, value]: Entry, stringify: Stringify, metaTokens = true): Entry {
  return [metaTokens ? name : name.trim().slice(0, -2), stringify(value)];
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
