import { BOOLEAN, checkOptions } from '../check-options.ts';
import { checkNumberType, compileFields, type FieldsOption } from '../fields/fields.ts';
import type { NumberType } from '../numbers/number-type.ts';
import { RULES } from '../options.ts';
import { show } from '../show.ts';
import { isRecord } from './documents.ts';

export interface SchemaOptions {
  /**
   * Number types by format, over the built-in ones. `null` means by value. The keys `integer` and
   * `number` stand for schemas with no format, or an unknown one.
   */
  formats?: Readonly<Record<string, NumberType | null | undefined>> | undefined;
  /** Path patterns that win over the schema. */
  fields?: FieldsOption | undefined;
  /** Makes a value that does not fit its type an error. Default: it is read as if it had no type. */
  strict?: boolean | undefined;
  /** Other documents that `$ref` may name, by URI. Nothing is ever fetched. */
  schemas?: Readonly<Record<string, unknown>> | undefined;
}

function areDocuments(schemas: unknown): boolean {
  const isDocument = (value: unknown): boolean => isRecord(value) || typeof value === 'boolean';
  return isRecord(schemas) && Object.values(schemas).every(isDocument);
}

export function checkSchemaOptions(options: SchemaOptions): void {
  checkOptions(options, {
    formats: ['an object of number types or null', isRecord],
    fields: RULES.fields,
    strict: BOOLEAN,
    schemas: ['an object of parsed documents', areDocuments],
  });
  for (const [format, type] of Object.entries(options.formats ?? {}))
    if (type) checkNumberType(type, `${show(format)} in formats`);
  if (options.fields) compileFields(options.fields);
}
