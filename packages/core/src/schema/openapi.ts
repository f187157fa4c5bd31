import type { FieldsByExchange } from '../adapter/exchange.ts';
import type { Fields } from '../fields/fields.ts';
import { show } from '../show.ts';
import { Compiler } from './compiler.ts';
import { Documents, isRecord, type JsonObject, type Node, own } from './documents.ts';
import { dereference, type Operation, Operations } from './operations.ts';
import { checkSchemaOptions, type SchemaOptions } from './options.ts';

/** The number types that a parsed Swagger 2.0, OpenAPI 3.0 or 3.1 document gives each body. */
export function fromOpenApi(document: object, options: SchemaOptions = {}): FieldsByExchange {
  checkDocument(document);
  checkSchemaOptions(options);
  const documents = new Documents(document, options.schemas);
  const operations = new Operations(documents);
  const compiler = new Compiler(documents, options);
  // Its keys come from the document, never from the exchange, so the document bounds its size.
  const fieldsByBody = new Map<string, Fields | undefined>();

  return ({ method, url, status }) => {
    const found = operations.find(method, `${url}`);
    if (found.length === 0) return undefined;
    const keys = found.map(({ node }) => (status === undefined ? null : responseKey(node, status)));
    const name = found.map(({ node }, index) => `${node.id} ${keys[index]}`).join();
    if (!fieldsByBody.has(name)) {
      const schemas = found
        .flatMap((operation, index) => bodyOf(operation, keys[index], documents) ?? [])
        .flatMap((body) => jsonSchemasOf(body, documents));
      const hasTypes = schemas.length > 0 || options.fields;
      fieldsByBody.set(name, hasTypes ? compiler.fieldsOf(schemas) : undefined);
    }
    return fieldsByBody.get(name);
  };
}

function checkDocument(document: unknown): asserts document is JsonObject {
  const refuse = (found: string): TypeError =>
    new TypeError(`Expected a parsed Swagger 2.0 or OpenAPI 3 document, found ${found}`);
  if (!isRecord(document)) throw refuse(document instanceof Promise ? 'a promise' : show(document));
  const version = document.openapi ?? document.swagger;
  if (version === undefined) throw refuse('an object with no member "openapi" or "swagger"');
  if (!/^[23](\.|$)/.test(`${version}`)) throw refuse(`the version ${show(version)}`);
  if (document.paths !== undefined && !isRecord(document.paths))
    throw refuse(`one whose paths are ${show(document.paths)}`);
}

function responseKey({ value: { responses } }: Node, status: number): string | undefined {
  if (own(responses, status)) return `${status}`;
  const hundreds = Math.floor(status / 100);
  return [`${hundreds}XX`, `${hundreds}xx`, 'default'].find((key) => own(responses, key));
}

/** The object that describes the response under `key`, or the request's body for `null`. */
function bodyOf(
  { node, pathItem }: Operation,
  key: string | null | undefined,
  documents: Documents,
): Node | undefined {
  if (key === undefined) return undefined;
  const described = documents.child(node, ...(key === null ? ['requestBody'] : ['responses', key]));
  if (described || key !== null || !documents.main().value.swagger)
    return dereference(described, documents);
  // In Swagger 2.0 the body is a parameter, and an operation's own comes before its path's.
  return [node, pathItem]
    .flatMap((holder) => documents.children(holder, 'parameters'))
    .map((parameter) => dereference(parameter, documents))
    .find((parameter) => parameter?.value.in === 'body');
}

/** A range such as `application/*` counts only where no JSON media type is named. */
function jsonSchemasOf(body: Node, documents: Documents): Node[] {
  const { content } = body.value;
  if (!isRecord(content)) return [documents.child(body, 'schema') ?? []].flat();
  const schemasFor = (mediaTypes: RegExp): Node[] =>
    Object.keys(content)
      .filter((mediaType) => mediaTypes.test(mediaType.split(';')[0]!.trim()))
      .flatMap((mediaType) => documents.child(body, 'content', mediaType, 'schema') ?? []);
  const named = schemasFor(/[/+]json$/i);
  return named.length > 0 ? named : schemasFor(/^(\*|application)\/\*$/i);
}
