import type { FieldsByExchange } from '../fields/exchange.ts';
import type { Fields } from '../fields/fields.ts';
import { show } from '../show.ts';
import { bodyKeyOf, schemasOf } from './bodies.ts';
import { Compiler } from './compiler.ts';
import { Documents, isRecord, type JsonObject } from './documents.ts';
import { Operations } from './operations.ts';
import { checkSchemaOptions, type SchemaOptions } from './options.ts';

/**
 * The number types that an API description gives each request and response.
 *
 * @param document A parsed Swagger 2.0 or OpenAPI 3.0 to 3.2 document.
 * @param options Other types for formats, patterns that win, and the documents that `$ref` names.
 * @returns The `fields` of any HTTP adapter.
 * @throws {TypeError} If `document` is no such description, or an option is wrong. A reference that
 * cannot be resolved throws later, when a call reaches it.
 * @example
 * const fetch = jsonumFetch({ fields: fromOpenApi(document) });
 */
export function fromOpenApi(document: object, options: SchemaOptions = {}): FieldsByExchange {
  checkDocument(document);
  checkSchemaOptions(options);
  const documents = new Documents(document, options.schemas);
  const operations = new Operations(documents);
  const compiler = new Compiler(documents, options);
  // Its keys come from the document, never from the exchange, so the document bounds its size.
  const fieldsByBody = new Map<string, Fields | undefined>();

  return ({ method, url, status, isSequence = false }) => {
    const bodies = operations
      .find(method, `${url}`)
      .map((operation) => ({ operation, key: bodyKeyOf(operation, status, documents) }));
    if (bodies.length === 0) return undefined;
    const name = bodies
      .map(({ operation: { pathItems, node }, key }) => `${pathItems[0]!.id} ${node.id} ${key}`)
      .concat(`${isSequence}`)
      .join();
    if (!fieldsByBody.has(name)) {
      const schemas = bodies.flatMap(({ operation, key }) =>
        key === undefined ? [] : schemasOf(operation, key, documents, isSequence),
      );
      const hasTypes = schemas.length > 0 || options.fields;
      fieldsByBody.set(name, hasTypes ? compiler.fieldsOf(schemas) : undefined);
    }
    return fieldsByBody.get(name);
  };
}

export function checkDocument(document: unknown): asserts document is JsonObject {
  const refuse = (found: string): TypeError =>
    new TypeError(`Expected a parsed Swagger 2.0 or OpenAPI 3 document, found ${found}`);
  if (!isRecord(document)) throw refuse(document instanceof Promise ? 'a promise' : show(document));
  const version = document.openapi ?? document.swagger;
  if (version === undefined) throw refuse('an object with no member "openapi" or "swagger"');
  if (!/^[23](\.|$)/.test(`${version}`)) throw refuse(`the version ${show(version)}`);
  if (document.paths !== undefined && !isRecord(document.paths))
    throw refuse(`one whose paths are ${show(document.paths)}`);
}
