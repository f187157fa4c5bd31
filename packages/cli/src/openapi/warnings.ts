// Points to the properties whose format is likely not what their name asks for.

import type { Property, Rewritten } from './formats.ts';
import { positionOfFormat } from './held.ts';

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

const MONEY_WORD =
  /^(amount|balance|charge|cost|discount|fee|money|payment|price|refund|revenue|salary|subtotal|tax|total)s?$/i;

const MOST_NAMES_SHOWN = 4;

export function warningsFor({ unusedRules, untouched }: Rewritten): string[] {
  return [
    ...unusedRules.map(({ flag, text }) => `--${flag} ${text} changes nothing in this description`),
    ...idWarning(untouched),
    ...moneyWarning(untouched),
  ];
}

function idWarning(properties: readonly Property[]): string[] {
  const ids = properties.filter(
    ({ name, schema }) =>
      ID_NAMES.some(([, form]) => form.test(name)) && !positionOfFormat(schema.format),
  );
  if (ids.length === 0) return [];
  const flags = ID_NAMES.filter(([, form]) => ids.some(({ name }) => form.test(name))).map(
    ([pattern]) =>
      `--property ${pattern.includes('*') ? `'${pattern}=int64'` : `${pattern}=int64`}`,
  );
  return [
    `Ids with no format are typed as number, which a large one is not (${namesOf(ids)}). Add ${flags.join(' ')}`,
  ];
}

function moneyWarning(properties: readonly Property[]): string[] {
  const amounts = properties.filter(
    ({ name, schema }) =>
      name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).some((word) => MONEY_WORD.test(word)) &&
      positionOfFormat(schema.format)?.field?.type.name === 'float',
  );
  if (amounts.length === 0) return [];
  const flags = new Set(amounts.map(({ schema }) => `--format ${schema.format}=decimal`));
  return [
    `Money that is declared as floating point is rounded (${namesOf(amounts)}). Add ${[...flags].join(' ')}, or --property NAME=decimal for each`,
  ];
}

function namesOf(properties: readonly Property[]): string {
  const names = Array.from(new Set(properties.map(({ name }) => name)));
  const shown = names.slice(0, MOST_NAMES_SHOWN).join(', ');
  const rest = names.length - MOST_NAMES_SHOWN;
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}
