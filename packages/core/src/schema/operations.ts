// Lists the operations of an API description, and finds the one that a request is for.

import { type Documents, keysOf, type Node } from './documents.ts';
import { Routes, scoreOf, segmentsOf, type Template, templateOf, textOf } from './routes.ts';
import { prefixesOf } from './servers.ts';

export const METHODS: readonly string[] = [
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
];

export interface Operation {
  readonly path: string;
  readonly template: Template;
  /** In lower case. A path whose `$ref` cannot be resolved has none, as it may have any. */
  readonly method: string | undefined;
  /** Where it is written. That may be a `$ref`, which is followed once a call reaches it. */
  readonly node: Node;
  /** The object of its path, and then those that this refers to. */
  readonly pathItems: readonly Node[];
  /** Those of its own servers and its path's, beyond the description's. */
  readonly prefixes: readonly Template[];
}

export class Operations {
  readonly all: readonly Operation[];
  /** The prefixes that every path may have. */
  readonly prefixes: readonly Template[];
  private readonly routesByPrefix = new Routes<{ score: number; routes: Routes<Operation> }>();

  constructor(documents: Documents) {
    const { paths, servers, basePath } = documents.main().value;
    this.all = keysOf(paths)
      .filter((path) => !path.startsWith('x-'))
      .flatMap((path) => operationsAt(path, documents));
    // A proxy or a mount point may have taken the prefix off, so it may also be missing.
    this.prefixes = prefixesOf([{ url: '' }, servers, { url: basePath }]);

    const shared = new Routes<Operation>();
    for (const prefix of this.prefixes) this.mount(prefix, shared);
    const byOwnPrefix = new Map<string, Routes<Operation>>();
    for (const operation of this.all) {
      shared.add(operation.template, operation);
      for (const prefix of operation.prefixes) {
        const name = textOf(prefix);
        if (!byOwnPrefix.has(name)) byOwnPrefix.set(name, this.mount(prefix, new Routes()));
        byOwnPrefix.get(name)!.add(operation.template, operation);
      }
    }
  }

  /** The operations whose templates match with the most literal segments: several in a tie. */
  find(method: string, url: string): Operation[] {
    const wanted = method.toLowerCase();
    const segments = segmentsOf(url);
    let best: Operation[] = [];
    let bestScore = -Infinity;
    this.routesByPrefix.match(segments, 0, (prefix, start) => {
      prefix.routes.match(segments, start, (operation, end) => {
        if (end < segments.length || (operation.method ?? wanted) !== wanted) return;
        const score = prefix.score + scoreOf(operation.template);
        if (score < bestScore) return;
        if (score > bestScore) best = [];
        bestScore = score;
        if (!best.includes(operation)) best.push(operation);
      });
    });
    // An operation that is written out stands over whatever its path's `$ref` may hold.
    return best.filter(
      ({ method, path }) => method || !best.some((other) => other.method && other.path === path),
    );
  }

  private mount(prefix: Template, routes: Routes<Operation>): Routes<Operation> {
    this.routesByPrefix.add(prefix, { score: scoreOf(prefix), routes });
    return routes;
  }
}

function operationsAt(path: string, documents: Documents): Operation[] {
  const pathItems = documents.chainFrom(documents.child(documents.main(), 'paths', path));
  const nodes = new Map<string | undefined, Node>();
  for (const pathItem of pathItems) {
    const additional = keysOf(pathItem.value.additionalOperations);
    for (const [method, node] of [
      ...METHODS.map((name) => [name, documents.child(pathItem, name)] as const),
      ...additional.map(
        (name) => [name, documents.child(pathItem, 'additionalOperations', name)] as const,
      ),
    ]) {
      if (node && !nodes.has(method.toLowerCase())) nodes.set(method.toLowerCase(), node);
    }
    const { $ref } = pathItem.value;
    if (typeof $ref === 'string' && !documents.find($ref, pathItem)) nodes.set(undefined, pathItem);
  }

  const template = templateOf(path);
  return Array.from(nodes, ([method, node]) => {
    const holders = [...pathItems, ...documents.chainFrom(node)];
    const prefixes = prefixesOf(holders.map(({ value }) => value.servers));
    return { path, template, method, node, pathItems, prefixes };
  });
}
