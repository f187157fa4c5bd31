import { BOOLEAN, checkOptions, type Rule } from '../check-options.ts';
import { compileFields, type Fields, isNumberType } from '../fields/fields.ts';
import type { NumberType } from '../numbers/number-type.ts';
import { RULES } from '../options.ts';
import { isRecord } from './documents.ts';

export interface SchemaOptions {
  /**
   * Number types by format, over the built-in ones. `null` means by value. The keys `integer` and
   * `number` stand for schemas with no format, or an unknown one.
   */
  formats?: Readonly<Record<string, NumberType | null | undefined>> | undefined;
  /** Path patterns that win over the schema. */
  fields?: Fields | undefined;
  /** Makes a value that does not fit its type an error. Default: it is read as if it had no type. */
  strict?: boolean | undefined;
  /** Other documents that `$ref` may name, by URI. Nothing is ever fetched. */
  schemas?: Readonly<Record<string, unknown>> | undefined;
}

function recordOf(expected: string, accepts: (member: never) => boolean): Rule {
  return [
    `an object of ${expected}`,
    (value: unknown) => isRecord(value) && (Object.values(value) as never[]).every(accepts),
  ];
}

export function checkSchemaOptions(options: SchemaOptions): void {
  checkOptions(options, {
    formats: recordOf('number types or null', (type?: NumberType) => !type || isNumberType(type)),
    fields: RULES.fields,
    strict: BOOLEAN,
    schemas: recordOf('parsed documents', (value) => isRecord(value) || typeof value === 'boolean'),
  });
  if (options.fields) compileFields(options.fields);
}
