// Finds the target of a reference, among the documents that the user gave.

import { engineStringify } from '../engine.ts';
import { isPlainContainer } from '../objects.ts';
import { holdsSeveral, REFERENCES, SUBSCHEMAS } from './keywords.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

/** An object of a document, with what is needed to resolve the references in it. */
export interface Node {
  readonly id: number;
  readonly value: JsonObject;
  /** The nearest object around it that has a URI of its own, or else its document. */
  readonly resource: Resource;
}

interface Resource {
  readonly uri: string;
  readonly value: unknown;
  readonly parent: Resource | undefined;
  /** After `{ ...a, $id: 'b' }` one object stands in two resources, and `#` in it means either. */
  readonly nodes: Map<object, Node>;
}

/** Stands in for the URI of a document that has none. It is only ever compared. */
const NO_URI = 'file:///';

export function isRecord(value: unknown): value is JsonObject {
  return isPlainContainer(value) && !Array.isArray(value);
}

/** A member, but never one that is inherited, such as `constructor`. */
export function own(container: unknown, key: string | number): unknown {
  return isPlainContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

export function keysOf(map: unknown): string[] {
  return isRecord(map) ? Object.keys(map) : [];
}

/** The start and all that it leads to, each once, so that cycles end. */
export function reach<T>(start: readonly T[], next: (one: T) => readonly T[]): T[] {
  const reached = new Set(start);
  // A Set's iterator also visits what is added on the way.
  for (const one of reached) for (const other of next(one)) reached.add(other);
  return Array.from(reached);
}

export class Documents {
  /** Stands for the schema `true`. */
  readonly anything: Node;
  /** Whether the main document is of a standard in which `$ref` replaces the schema that has it. */
  readonly ignoresSiblingsOfRef: boolean;
  private nodeCount = 0;
  private readonly firstNodes = new Map<object, Node>();
  private readonly documents = new Map<string, Resource>();
  /** Every object that has a URI or an anchor. Most documents never need it made. */
  private named: Map<string, Node> | undefined;
  /** The main schema and those in it that have a URI of their own. */
  private embedded: Node[] | undefined;

  constructor(main: JsonObject, others: JsonObject = {}) {
    for (const [name, document] of [[NO_URI, main] as const, ...Object.entries(others)]) {
      const uri = resolveUri(name, NO_URI);
      // `true` and `false` are schemas too, which say nothing of numbers.
      const value = isPlainContainer(document) ? document : {};
      if (!this.documents.has(uri))
        this.documents.set(uri, { uri, value, parent: undefined, nodes: new Map() });
    }
    this.anything = this.variantOf(this.main(), {});
    this.ignoresSiblingsOfRef =
      /^(2|3(\.0|$))/.test(`${main.openapi ?? main.swagger}`) ||
      /json-schema\.org\/draft-0/.test(`${main.$schema}`);
  }

  main(): Node {
    return this.rootOf(this.documents.get(NO_URI)!);
  }

  /** The object that lies along `path` from a node, if there is one. */
  child(node: Node, ...path: readonly (string | number)[]): Node | undefined {
    const value = path.reduce<unknown>(own, node.value);
    if (value === true) return this.anything;
    return isRecord(value) ? this.nodeOf(value, node.resource) : undefined;
  }

  /** The objects in the list or the map under `key`. */
  children(node: Node, key: string): Node[] {
    const members = own(node.value, key);
    const names = isPlainContainer(members) ? Object.keys(members) : [];
    return names.flatMap((name) => this.child(node, key, name) ?? []);
  }

  /** The schemas that stand right under these keywords of a schema, or under any. */
  subschemas(schema: Node, keywords: Iterable<string> = SUBSCHEMAS.keys()): Node[] {
    return Array.from(keywords).flatMap((keyword) =>
      holdsSeveral(keyword, schema.value[keyword])
        ? this.children(schema, keyword)
        : (this.child(schema, keyword) ?? []),
    );
  }

  /** The node of any object in the documents. */
  nodeFor(value: object): Node {
    // Listing the names makes every node.
    this.named ??= this.listNamed();
    return this.firstNodes.get(value) ?? this.main();
  }

  /** A node for other keywords than those of `node`, whose references start from the same place. */
  variantOf(node: Node, value: JsonObject): Node {
    return { id: this.nodeCount++, value, resource: node.resource };
  }

  /** The target of a reference. Where that is `true` or `false`, an empty schema stands for it. */
  find(reference: string, from: Node): Node | undefined {
    const [address, fragment = ''] = reference.split('#') as [string, string?];
    for (const start of this.startsOf(address, from)) {
      const target = this.findFragment(start, decode(fragment));
      if (target) return target;
    }
    return undefined;
  }

  /** `find`, for a target that has to be there. */
  resolve(reference: string, from: Node): Node {
    const target = this.find(reference, from);
    if (target) return target;
    const isLocal = /^(#|$)/.test(reference);
    const hint = isLocal ? '' : '; pass its document in the option schemas, as nothing is fetched';
    throw new TypeError(`Cannot resolve the reference ${engineStringify(reference)}${hint}`);
  }

  /** What a schema refers to, by any keyword. */
  targetsOf(schema: Node): Node[] {
    return REFERENCES.map((keyword) => schema.value[keyword])
      .filter((reference) => typeof reference === 'string')
      .map((reference) => this.resolve(reference, schema));
  }

  /** An object and those that its `$ref` leads to in turn, as far as they can be found. */
  chainFrom(start: Node | undefined): Node[] {
    return reach(start ? [start] : [], (node) => {
      const { $ref } = node.value;
      return typeof $ref === 'string' ? [this.find($ref, node) ?? []].flat() : [];
    });
  }

  /** Where an address may lead: first by the standard's rules, then as careless documents mean it. */
  private startsOf(address: string, from: Node): Node[] {
    const around: Resource[] = [];
    for (let at: Resource | undefined = from.resource; at; at = at.parent) around.push(at);
    if (address === '') return around.map((resource) => this.rootOf(resource));
    return [...around.map(({ uri }) => uri), NO_URI].flatMap((base) => {
      const uri = resolveUri(address, base);
      // A schema's own `$id` comes first: `{ ...node, properties: more }` recurses into itself.
      const own = around.filter((one) => one.uri === uri).map((one) => this.rootOf(one));
      const document = this.documents.get(uri);
      const given = document ? this.rootOf(document) : (this.findNamed(uri) ?? []);
      return own.concat(this.findEmbedded(uri) ?? [], given);
    });
  }

  private findEmbedded(uri: string): Node | undefined {
    this.embedded ??= reach([this.main()], (schema) => this.subschemas(schema)).filter(
      ({ value, resource }) => resource.value === value,
    );
    return this.embedded.find(({ resource }) => resource.uri === uri);
  }

  private findFragment(start: Node, fragment: string): Node | undefined {
    if (fragment !== '' && fragment[0] !== '/')
      return this.findNamed(`${start.resource.uri}#${fragment}`);
    if (fragment === '/' && !Object.hasOwn(start.value, '')) return start;
    let value: unknown = start.value;
    let { resource } = start;
    // A JSON Pointer (RFC 6901).
    for (const token of fragment.split('/').slice(1)) {
      value = own(value, token.replace(/~1/g, '/').replace(/~0/g, '~'));
      if (isRecord(value)) resource = this.nodeOf(value, resource).resource;
    }
    if (typeof value === 'boolean') return this.anything;
    return isRecord(value) ? this.nodeOf(value, resource) : undefined;
  }

  private findNamed(uri: string): Node | undefined {
    this.named ??= this.listNamed();
    return this.named.get(uri);
  }

  private listNamed(): Map<string, Node> {
    const named = new Map<string, Node>();
    // A Map's iterator also visits what is added on the way, and nothing twice.
    const places = new Map(Array.from(this.documents.values(), (one) => [one.value, one]));
    for (const [value, around] of places) {
      const node = isRecord(value) ? this.nodeOf(value, around) : undefined;
      if (node) for (const name of namesOf(node)) if (!named.has(name)) named.set(name, node);
      for (const member of Object.values(value as object)) {
        if (isPlainContainer(member) && !places.has(member))
          places.set(member, node?.resource ?? around);
      }
    }
    return named;
  }

  private rootOf(resource: Resource): Node {
    return this.nodeOf(resource.value as JsonObject, resource);
  }

  private nodeOf(value: JsonObject, around: Resource): Node {
    const address = idOf(value).split('#')[0];
    // An object with a URI is made a resource only once, so that objects in a cycle end.
    let node = (address ? this.firstNodes : around.nodes).get(value);
    if (!node) {
      const resource = address
        ? { uri: resolveUri(address, around.uri), value, parent: around, nodes: new Map() }
        : around;
      node = { id: this.nodeCount++, value, resource };
      resource.nodes.set(value, node);
      if (!this.firstNodes.has(value)) this.firstNodes.set(value, node);
    }
    return node;
  }
}

/** Draft 4 calls it `id`, and OpenAPI 3.2 `$self`. */
function idOf({ $id, $self, id }: JsonObject): string {
  return [$id, $self, id].find((name) => typeof name === 'string') ?? '';
}

function namesOf({ value, resource }: Node): string[] {
  const anchors = [value.$anchor, value.$dynamicAnchor, idOf(value).split('#')[1]]
    .filter((anchor) => anchor && typeof anchor === 'string')
    .map((anchor) => `${resource.uri}#${anchor}`);
  return resource.value === value ? [resource.uri, ...anchors] : anchors;
}

function resolveUri(address: string, base: string): string {
  try {
    return new URL(address, base).href.split('#')[0]!;
  } catch {
    // Nothing is relative to a base such as `urn:example`.
    return address;
  }
}

/** Undoes percent-encoding, and leaves text that is not valid as such. */
export function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
