import type { Fields } from '../fields/fields.ts';
import { show } from '../show.ts';
import { Compiler } from './compiler.ts';
import { Documents, isRecord, type JsonObject } from './documents.ts';
import { KINDS_BY_TYPE } from './kinds.ts';
import { checkSchemaOptions, type SchemaOptions } from './options.ts';

/**
 * The number types that a JSON Schema gives each position.
 *
 * @param schema A parsed schema, of draft 4 to 2020-12.
 * @param options Other types for formats, patterns that win, and the documents that `$ref` names.
 * @returns The `fields` of `parse`, `stringify` and all else that takes them.
 * @throws {TypeError} If `schema` is no schema, or an option is wrong. A reference that cannot be
 * resolved throws later, when data reaches it.
 * @example
 * const fields = fromJsonSchema({ properties: { id: { type: 'integer', format: 'int64' } } });
 * parse('{"id":7}', { fields }); // { id: 7n }
 */
export function fromJsonSchema(schema: object | boolean, options: SchemaOptions = {}): Fields {
  const root = typeof schema === 'boolean' ? {} : schema;
  const fault = faultOf(root);
  if (fault) throw new TypeError(`Expected a parsed JSON Schema, found ${fault}`);
  checkSchemaOptions(options);
  const documents = new Documents(root as JsonObject, options.schemas);
  return new Compiler(documents, options).fieldsOf([documents.main()]);
}

/** Nearly any object is a valid schema, so this looks only for the likely mix-ups. */
function faultOf(schema: unknown): string | undefined {
  if (!isRecord(schema)) {
    const isInstance = typeof schema === 'object' && schema && !Array.isArray(schema);
    return isInstance ? 'an instance of a class, such as a promise or a zod schema' : show(schema);
  }
  if ((schema.openapi || schema.swagger) && !schema.$ref)
    return 'an API description, which is for fromOpenApi';
  const types = [schema.type ?? []].flat();
  const unknown = types.find((type) => !KINDS_BY_TYPE.has(type));
  if (unknown !== undefined) return `an object whose type is ${show(unknown)}`;
  const hasOddProperties = schema.properties !== undefined && !isRecord(schema.properties);
  return hasOddProperties ? `an object whose properties are ${show(schema.properties)}` : undefined;
}
