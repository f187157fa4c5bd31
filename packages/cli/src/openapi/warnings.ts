// Points to the properties whose format is likely not what their name asks for.

import { isIdName, isMoneyName, wordsOf } from '@jsonum/core/internal/command';
import type { JsonObject } from '@jsonum/core/internal/schema';
import { listOf } from '../terminal.ts';
import type { Property, Rewritten } from './formats.ts';
import { positionOfFormat } from './held.ts';
import { retypeNumbers } from './retype.ts';

/** Each pattern for `--property`, with the names for which it is suggested. */
const ID_NAMES: readonly [string, RegExp][] = [
  ['id', /^id$/],
  ['ids', /^ids$/],
  ['Id', /^Id$/],
  ['ID', /^ID$/],
  ['*_id', /_id$/],
  ['*_ids', /_ids$/],
  ['*-id', /-id$/],
  ['*_ID', /_ID$/],
  ['*Id', /[a-z\d]Id$/],
  ['*Ids', /[a-z\d]Ids$/],
  ['*ID', /[a-z\d]ID$/],
];

/** A whole word of a name, in any convention. */
const COUNT_WORD = /^(count|total|size|length|offset|limit|index|pages?|elements|quantity)$/i;

export function warningsFor(
  { document, unusedRules, untouched }: Rewritten,
  strings: boolean,
): string[] {
  return [
    ...unusedRules.map(({ flag, text }) => `--${flag} ${text} changes nothing in this description`),
    ...idWarning(untouched),
    ...moneyWarning(untouched),
    ...(strings ? [...countWarning(untouched), ...numberOrStringWarning(document)] : []),
  ];
}

function idWarning(properties: readonly Property[]): string[] {
  const ids = properties.filter(
    ({ name, schema }) =>
      ID_NAMES.some(([, form]) => form.test(name)) && !positionOfFormat(schema.format),
  );
  if (ids.length === 0) return [];
  const flags = ID_NAMES.filter(([, form]) => ids.some(({ name }) => form.test(name))).map(
    ([pattern]) => propertyFlag(pattern, 'int64'),
  );
  return [
    `Ids with no format are typed as number, which a large one is not (${namesOf(ids)}). Add ${flags.join(' ')}`,
  ];
}

function moneyWarning(properties: readonly Property[]): string[] {
  const amounts = properties.filter(
    ({ name, schema }) =>
      isMoneyName(name) && positionOfFormat(schema.format)?.field?.type.name === 'float',
  );
  if (amounts.length === 0) return [];
  const flags = new Set(amounts.map(({ schema }) => `--format ${schema.format}=decimal`));
  return [
    `Money that is declared as floating point is rounded (${namesOf(amounts)}). Add ${[...flags].join(' ')}, or --property NAME=decimal for each`,
  ];
}

function countWarning(properties: readonly Property[]): string[] {
  const counts = properties.filter(
    ({ name, schema }) => /^u?int64$/.test(`${schema.format}`) && isCountName(name),
  );
  if (counts.length === 0) return [];
  const flags = new Set(counts.map(({ name }) => propertyFlag(name, 'none')));
  return [
    `Under --strings a 64-bit count is a string too, and '0' is true (${namesOf(counts)}). To keep them numbers, add ${[...flags].join(' ')}`,
  ];
}

/** `totalHits` counts, but `totalAmount` and `pageId` do not. */
function isCountName(name: string): boolean {
  const words = wordsOf(name);
  const others = words.filter((word) => !COUNT_WORD.test(word));
  const isOther = isIdName(name) || (others.some(isMoneyName) && !/^count$/i.test(words.at(-1)!));
  return others.length < words.length && !isOther;
}

/** Where both `7` and `"7"` are allowed, the program holds `'7'` for either. */
function numberOrStringWarning(document: JsonObject): string[] {
  const places: { name: string }[] = [];
  retypeNumbers(document, true, (schema, held, { position, name, inParameter }) => {
    if (held === 'string' && position?.field?.passesStrings && !inParameter)
      places.push({ name: name || 'a whole body' });
    return schema;
  });
  if (places.length === 0) return [];
  return [
    `Under --strings a number goes back in quotes where a string of digits is allowed too (${namesOf(places)}). If the server tells the two apart, leave --strings out, or add --property NAME=none for each`,
  ];
}

/** The option, ready to paste in a shell. */
function propertyFlag(name: string, format: string): string {
  const rule = `${name}=${format}`;
  const quoted = /^[\w.=-]+$/.test(rule) ? rule : `'${rule.replaceAll("'", "'\\''")}'`;
  // After a space, a leading dash would be read as another option.
  return `--property${name.startsWith('-') ? '=' : ' '}${quoted}`;
}

function namesOf(properties: readonly { name: string }[]): string {
  return listOf(properties.map(({ name }) => name));
}
