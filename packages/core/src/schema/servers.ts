// The paths of a description's servers, one of which may come before a route.

import { keysOf, own } from './documents.ts';
import { type Template, templateOf, textOf } from './routes.ts';

/** The distinct prefixes in some lists of servers. */
export function prefixesOf(serverLists: readonly unknown[]): Template[] {
  const templates = serverLists.flat().flatMap(urlsOf).map(templateOf);
  return Array.from(new Map(templates.map((prefix) => [textOf(prefix), prefix])).values());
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
  const choices = keysOf(variables).flatMap((name) =>
    [own(own(variables, name), 'enum') ?? []].flat().map((value) => fill(name, value)),
  );
  return [url, fill(), ...choices];
}
