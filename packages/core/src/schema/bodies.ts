// Finds the schemas of an operation's request and responses.

import { type Documents, isRecord, keysOf, type Node, own } from './documents.ts';
import type { Operation } from './operations.ts';

/** The key in `responses` of a response, or `null` for the request. */
export type BodyKey = string | null;

const JSON_TYPES = /[/+]json$/i;
const RANGES = /^(\*|application)\/\*$/i;
/** The fields of these apply to each line, record or event. */
const SEQUENCES = /[/+](jsonl|(x-)?ndjson|json-seq|event-stream)$/i;

/** `undefined` if the operation describes no such response. */
export function bodyKeyOf(
  operation: Operation,
  status: number | undefined,
  documents: Documents,
): BodyKey | undefined {
  const responses = dereference(operation.node, documents)?.value.responses;
  if (status === undefined) return null;
  const hundreds = Math.floor(status / 100);
  const keys = [`${status}`, `${hundreds}XX`, `${hundreds}xx`, 'default'];
  return keys.find((key) => own(responses, key));
}

/** The schemas of an operation's request and of each of its responses. */
export function bodiesOf(operation: Operation, documents: Documents): Map<BodyKey, Node[]> {
  const responses = keysOf(dereference(operation.node, documents)?.value.responses);
  const keys = [null, ...responses.filter((key) => !key.startsWith('x-'))];
  return new Map(keys.map((key) => [key, schemasOf(operation, key, documents, true)]));
}

/** With `isSequence`, a body that is described only as lines or events gives the schemas of one. */
export function schemasOf(
  operation: Operation,
  key: BodyKey,
  documents: Documents,
  isSequence: boolean,
): Node[] {
  const body = bodyOf(operation, key, documents);
  if (!body) return [];
  const { content } = body.value;
  if (!isRecord(content)) return [documents.child(body, 'schema') ?? []].flat();

  const schemasFor = (mediaTypes: RegExp, schemaOf: (media: Node) => Node | undefined): Node[] =>
    Object.keys(content)
      .filter((mediaType) => mediaTypes.test(mediaType.split(';')[0]!.trim()))
      .flatMap((name) => dereference(documents.child(body, 'content', name), documents) ?? [])
      .flatMap((media) => schemaOf(media) ?? []);
  for (const mediaTypes of [JSON_TYPES, RANGES]) {
    const schemas = schemasFor(mediaTypes, (media) => documents.child(media, 'schema'));
    if (schemas.length > 0) return schemas;
  }
  return isSequence ? schemasFor(SEQUENCES, (media) => itemSchemaOf(media, documents)) : [];
}

/** OpenAPI 3.2 has a keyword for one item. Before it, `schema` was used for that. */
function itemSchemaOf(media: Node, documents: Documents): Node | undefined {
  const item = documents.child(media, 'itemSchema');
  if (!item) return documents.child(media, 'schema');
  // The item of a stream of events is the event, whose `data` holds the JSON.
  const event = dereference(item, documents);
  return (event && documents.child(event, 'properties', 'data', 'contentSchema')) ?? item;
}

function bodyOf(operation: Operation, key: BodyKey, documents: Documents): Node | undefined {
  const node = dereference(operation.node, documents);
  if (!node) return undefined;
  const described = documents.child(node, ...(key === null ? ['requestBody'] : ['responses', key]));
  if (described || key !== null || !documents.main().value.swagger)
    return dereference(described, documents);
  // In Swagger 2.0 the body is a parameter, and an operation's own comes before its path's.
  return [node, ...operation.pathItems]
    .flatMap((holder) => documents.children(holder, 'parameters'))
    .map((parameter) => dereference(parameter, documents))
    .find((parameter) => parameter?.value.in === 'body');
}

/** Follows `$ref` outside a schema, where it replaces the object that holds it. */
function dereference(start: Node | undefined, documents: Documents): Node | undefined {
  const last = documents.chainFrom(start).at(-1);
  if (typeof last?.value.$ref !== 'string') return last;
  // Its target is missing, which throws, or else the chain is a circle.
  documents.resolve(last.value.$ref, last);
  return undefined;
}
