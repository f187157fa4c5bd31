// `--description`: the description as the program sees it.

import { stringify } from '@jsonum/core';
import { type JsonObject, typesOf } from '@jsonum/core/internal/schema';
import { isNumeric } from '@jsonum/core/internal/values';
import { isYamlName } from './files.ts';
import { type Held, heldAt, positionOfFormat } from './held.ts';
import { retypeNumbers } from './retype.ts';
import { isNumericType, mapMembers, without, withType } from './structure.ts';
import { stringifyYaml } from './yaml.ts';

const ONLY_FOR_NUMBERS = [
  'format',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];
const WITH_VALUES = ['const', 'enum', 'default', 'example', 'examples'];

export function descriptionText(document: JsonObject, strings: boolean, file: string): string {
  const seen = retypeNumbers(document, strings, asHeld);
  return isYamlName(file) ? stringifyYaml(seen) : `${stringify(seen, null, 2)}\n`;
}

/** A numeric schema, with the type and format by which a generator knows what the program holds. */
export function asHeld(schema: JsonObject, held: Held): JsonObject {
  if (held === 'string') return asString(schema);
  if (heldAt(positionOfFormat(schema.format)) === held) return schema;
  if (held === 'number') return without(schema, ['format']);
  return { ...schema, format: held === 'bigint' ? 'int64' : 'decimal' };
}

function asString(schema: JsonObject): JsonObject {
  const quote = (value: unknown): unknown => (isNumeric(value) ? `${value}` : value);
  const quoted = mapMembers(without(schema, ONLY_FOR_NUMBERS), (value, keyword) => {
    if (!WITH_VALUES.includes(keyword)) return value;
    return Array.isArray(value) ? value.map(quote) : quote(value);
  });
  const hasOnlyFormat = typesOf(schema).length === 0 && !schema.enum && !schema.$ref;
  return hasOnlyFormat ? { ...quoted, type: 'string' } : withType(quoted, 'string', isNumericType);
}
