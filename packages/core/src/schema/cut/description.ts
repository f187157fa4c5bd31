// Cuts an API description down to what decides the types of numbers.

import { type Body, type BodyKey, bodiesOf } from '../bodies.ts';
import { Documents, type JsonObject, type Node } from '../documents.ts';
import { formatTable } from '../formats.ts';
import { checkDocument } from '../openapi.ts';
import { METHODS, type Operation, Operations } from '../operations.ts';
import { mayOverlap, scoreOf, type Template, textOf } from '../routes.ts';
import { Needed } from './needed.ts';
import { SchemaCutter } from './schemas.ts';

interface Route {
  readonly operation: Operation;
  /** Its template behind each prefix that it may have. */
  readonly templates: readonly Template[];
  readonly bodies: ReadonlyMap<BodyKey, Body>;
}

/**
 * A far smaller description, to which `fromOpenApi` gives the same types. That also holds where its
 * option `formats` replaces built-in types, but not where it adds a format. Beside `ids` and `money`,
 * it keeps a `string` as one only in a map, or under the name of an id or of money.
 *
 * @param document A parsed Swagger 2.0 or OpenAPI 3 document that refers to no other.
 * @throws {TypeError} If it is no such description, or has a reference that cannot be resolved.
 * @example
 * writeFileSync('numbers.json', JSON.stringify(cutDescription(document)));
 */
export function cutDescription(document: object): Record<string, unknown> {
  checkDocument(document);
  const documents = new Documents(document);
  const operations = new Operations(documents);
  const routes = operations.all.map((one) => routeOf(one, operations.prefixes, documents));
  const formats = formatTable();
  const isKnown = (format: string): boolean => formats.has(format);
  const roots = routes.flatMap(({ bodies }) => Array.from(bodies.values()).flatMap(schemasIn));
  const needed = new Needed(roots, documents, isKnown);
  const kept = neededRoutes(routes, needed);

  const cutter = new SchemaCutter(documents, needed, isKnown);
  const paths = new Map<string, Record<string, unknown>>();
  for (const route of routes.filter((one) => kept.has(one))) {
    const { path, method } = route.operation;
    const item = paths.get(path) ?? {};
    const operation = { [method!]: cutOperation(route, needed, cutter) };
    const added = METHODS.includes(method!)
      ? operation
      : { additionalOperations: { ...(item.additionalOperations as object), ...operation } };
    paths.set(path, { ...item, ...added });
  }
  return {
    openapi: documents.ignoresSiblingsOfRef ? '3.0.0' : '3.2.0',
    ...serversOf(operations.prefixes.filter((prefix) => prefix.length > 0)),
    paths: Object.fromEntries(paths),
    components: { schemas: cutter.components() },
  };
}

function routeOf(operation: Operation, shared: readonly Template[], documents: Documents): Route {
  return {
    operation,
    templates: [...shared, ...operation.prefixes].map((prefix) => [
      ...prefix,
      ...operation.template,
    ]),
    bodies: bodiesOf(operation, documents),
  };
}

function schemasIn({ document, sequence }: Body): Node[] {
  return [...document, ...sequence];
}

/** Those with a typed body, and any that may take one of their URLs or tie with them for it. */
function neededRoutes(routes: readonly Route[], needed: Needed): Set<Route> {
  const kept = new Set<Route>();
  for (const route of routes) {
    const typed = Array.from(route.bodies).filter(([, body]) => needed.isTyped(schemasIn(body)));
    if (typed.length === 0) continue;
    const rivals = routes.filter((other) => mayMeet(route, other, (own, its) => its >= own));
    for (const rival of rivals) kept.add(rival);
    const tied = rivals
      .filter((other) => other !== route && mayMeet(route, other, (own, its) => its === own))
      .flatMap(({ bodies }) => Array.from(bodies));
    for (const [key, body] of typed) {
      const merged = tied.filter(([other]) => (other === null) === (key === null));
      needed.add([body, ...merged.map(([, other]) => other)].flatMap(schemasIn));
    }
  }
  return kept;
}

/** Whether one call may match both routes, with scores that pass a test. */
function mayMeet(
  a: Route,
  b: Route,
  test: (scoreOfA: number, scoreOfB: number) => boolean,
): boolean {
  return (
    a.operation.method === b.operation.method &&
    a.templates.some((one) =>
      b.templates.some((other) => mayOverlap(one, other) && test(scoreOf(one), scoreOf(other))),
    )
  );
}

function cutOperation(route: Route, needed: Needed, cutter: SchemaCutter): JsonObject {
  const copiesOf = (schemas: readonly Node[]): unknown[] =>
    schemas.filter((one) => needed.has(one)).map((one) => cutter.copyOf(one));
  const bodies = Array.from(route.bodies, ([key, { document, sequence, describesSequence }]) => {
    const whole = copiesOf(document);
    const items = describesSequence ? copiesOf(sequence) : [];
    const content = [...mediaOf('json', 'schema', whole), ...mediaOf('jsonl', 'itemSchema', items)];
    const isEmpty = content.length === 0;
    return { key, isEmpty, body: isEmpty ? {} : { content: Object.fromEntries(content) } };
  });
  const request = bodies.find(({ key, isEmpty }) => key === null && !isEmpty);
  // A response with no types stays where its status would otherwise get those of a range.
  const hasRange = bodies.some(({ key, isEmpty }) => key !== null && /\D/.test(key) && !isEmpty);
  const responses = bodies
    .filter(({ key, isEmpty }) => key !== null && (hasRange || !isEmpty))
    .map(({ key, body }) => [key, body]);
  return {
    ...serversOf(route.operation.prefixes),
    ...(request && { requestBody: request.body }),
    ...(responses.length > 0 && { responses: Object.fromEntries(responses) }),
  };
}

/** A media type for each schema: `application/json`, `application/1+json` and so on. */
function mediaOf(subtype: string, keyword: string, schemas: unknown[]): [string, JsonObject][] {
  return schemas.map((schema, index) => [
    index === 0 ? `application/${subtype}` : `application/${index}+${subtype}`,
    { [keyword]: schema },
  ]);
}

function serversOf(prefixes: readonly Template[]): JsonObject {
  const servers = prefixes.map((prefix) => ({ url: `/${textOf(prefix)}` }));
  return servers.length > 0 ? { servers } : {};
}
