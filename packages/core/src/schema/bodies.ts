// Finds the schemas of an operation's request and responses.

import { layoutOf } from '../media-types.ts';
import { compositionOf, flatten } from './composition.ts';
import { type Documents, isRecord, keysOf, type Node, own } from './documents.ts';
import { ARRAY, kindsOf } from './kinds.ts';
import type { Operation } from './operations.ts';

/** The key in `responses` of a response, or `null` for the request. */
export type BodyKey = string | null;

/** The schemas of one request or response. Those of several media types count as a union. */
export interface Body {
  /** For a body that is one document. */
  readonly document: readonly Node[];
  /** For each line, record or event. */
  readonly sequence: readonly Node[];
  /** Whether `sequence` has media types of its own. Otherwise it follows from `document`. */
  readonly describesSequence: boolean;
}

const RANGES = /^(\*|application)\/\*\s*(;|$)/i;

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
export function bodiesOf(operation: Operation, documents: Documents): Map<BodyKey, Body> {
  const responses = keysOf(dereference(operation.node, documents)?.value.responses);
  const keys = [null, ...responses.filter((key) => !key.startsWith('x-'))];
  return new Map(
    keys.map((key) => {
      const body = bodyOf(operation, key, documents);
      return [
        key,
        {
          document: schemasOf(operation, key, documents, false),
          sequence: schemasOf(operation, key, documents, true),
          describesSequence: !!body && sequenceOf(body, documents).length > 0,
        },
      ];
    }),
  );
}

/** With `isSequence`, the schemas of one line, record or event. */
export function schemasOf(
  operation: Operation,
  key: BodyKey,
  documents: Documents,
  isSequence: boolean,
): Node[] {
  const body = bodyOf(operation, key, documents);
  if (!body) return [];
  if (!isSequence) return documentOf(body, documents);
  const described = sequenceOf(body, documents);
  if (described.length > 0) return described;
  return documentOf(body, documents).flatMap((schema) => withItems(schema, documents));
}

function documentOf(body: Node, documents: Documents): Node[] {
  const schemasIn = (holders: Node[]): Node[] =>
    holders.flatMap((holder) => documents.child(holder, 'schema') ?? []);
  // Swagger 2.0 has one schema for all media types.
  if (!isRecord(body.value.content)) return schemasIn([body]);
  const json = schemasIn(mediaOf(body, documents, (type) => layoutOf(type) === 'document'));
  return json.length > 0 ? json : schemasIn(mediaOf(body, documents, (type) => RANGES.test(type)));
}

function sequenceOf(body: Node, documents: Documents): Node[] {
  const itemsUnder = (...layouts: unknown[]): Node[] =>
    mediaOf(body, documents, (type) => layouts.includes(layoutOf(type))).flatMap((media) => {
      // Only OpenAPI 3.2 has a keyword for one item.
      const item = documents.child(media, 'itemSchema');
      const schema = documents.child(media, 'schema');
      return item ?? (schema ? withItems(schema, documents) : []);
    });
  return [
    ...itemsUnder('lines', 'records'),
    ...itemsUnder('events').flatMap((event) => dataOf(event, documents)),
  ];
}

function mediaOf(body: Node, documents: Documents, isWanted: (type: string) => boolean): Node[] {
  return keysOf(body.value.content)
    .filter(isWanted)
    .flatMap((type) => dereference(documents.child(body, 'content', type), documents) ?? []);
}

/** A list may describe a whole sequence, or lines that are each a list. Their union suits both. */
function withItems(schema: Node, documents: Documents): Node[] {
  const { parts } = compositionOf(schema, documents);
  const isList = parts.some(({ value }) => kindsOf(value) === ARRAY);
  const isTuple = parts.some(({ value }) => value.prefixItems);
  if (!isList || isTuple) return [schema];
  return [schema, ...parts.flatMap((part) => documents.child(part, 'items') ?? [])];
}

/** A schema may describe the JSON in an event, or the event, whose `data` is a string that holds it. */
function dataOf(event: Node, documents: Documents): Node[] {
  const inside = (outer: readonly Node[], ...path: string[]): Node[] =>
    flatten(outer, documents).flatMap((schema) => documents.child(schema, ...path) ?? []);
  const contents = inside(inside([event], 'properties', 'data'), 'contentSchema');
  return contents.length > 0 ? contents : [event];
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
  // Hermes has no `at` on arrays.
  const [last] = documents.chainFrom(start).slice(-1);
  if (typeof last?.value.$ref !== 'string') return last;
  // Its target is missing, which throws, or else the chain is a circle.
  documents.resolve(last.value.$ref, last);
  return undefined;
}
