// Finds the operation of an API description that a request is for.

import { type Documents, isRecord, type Node, own } from './documents.ts';
import { Routes, segmentsOf } from './routes.ts';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export interface Operation {
  readonly node: Node;
  readonly pathItem: Node;
}

export class Operations {
  /** The paths of the servers, one of which may come before a route. */
  private readonly prefixes = new Routes<null>();
  private readonly routesByMethod = new Map(
    METHODS.map((method) => [method, new Routes<Operation>()]),
  );

  constructor(documents: Documents) {
    const root = documents.main();
    const paths = isRecord(root.value.paths) ? Object.keys(root.value.paths) : [];
    const serverLists = [root.value.servers, [{ url: root.value.basePath }]];
    for (const path of paths.filter((key) => !key.startsWith('x-'))) {
      const pathItem = dereference(documents.child(root, 'paths', path), documents);
      if (!pathItem) continue;
      const template = segmentsOf(path);
      serverLists.push(pathItem.value.servers);
      for (const [method, routes] of this.routesByMethod) {
        const node = documents.child(pathItem, method);
        if (!node) continue;
        routes.add(template, { node, pathItem });
        serverLists.push(node.value.servers);
      }
    }
    // A proxy or a mount point may have taken the prefix off, so it may also be missing.
    const urls = ['', ...serverLists.flat().flatMap(urlsOf)];
    const distinct = new Map(urls.map(segmentsOf).map((prefix) => [prefix.join('/'), prefix]));
    for (const prefix of distinct.values()) this.prefixes.add(prefix, null);
  }

  /** The operations whose templates match with the most literal segments: several in a tie. */
  find(method: string, url: string): Operation[] {
    const routes = this.routesByMethod.get(method.toLowerCase());
    const segments = segmentsOf(url);
    let best: Operation[] = [];
    let bestScore = -1;
    this.prefixes.match(segments, 0, 0, (_, start, prefixScore) => {
      routes?.match(segments, start, prefixScore, (operation, end, score) => {
        if (end < segments.length || score < bestScore) return;
        if (score > bestScore) best = [];
        bestScore = score;
        if (!best.includes(operation)) best.push(operation);
      });
    });
    return best;
  }
}

/** A server's URL as a template, and with its variables filled in, since a value may hold a slash. */
function urlsOf(server: unknown): string[] {
  const url = own(server, 'url');
  if (typeof url !== 'string') return [];
  const variables = own(server, 'variables');
  const fill = (chosen?: string, value?: unknown): string =>
    url.replace(/\{([^{}]*)\}/g, (placeholder, name: string) =>
      String(name === chosen ? value : (own(own(variables, name), 'default') ?? placeholder)),
    );
  const choices = Object.keys(isRecord(variables) ? variables : {}).flatMap((name) =>
    [own(own(variables, name), 'enum') ?? []].flat().map((value) => fill(name, value)),
  );
  return [url, fill(), ...choices];
}

/** Follows `$ref` outside a schema, where it replaces the object that holds it. */
export function dereference(start: Node | undefined, documents: Documents): Node | undefined {
  const seen = new Set<Node>();
  let node = start;
  while (node && typeof node.value.$ref === 'string') {
    if (seen.has(node)) return undefined;
    seen.add(node);
    node = documents.resolve(node.value.$ref, node);
  }
  return node;
}
