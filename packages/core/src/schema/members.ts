// The keywords that give the members of an object or an array their schemas.

import type { Step } from '../paths/path.ts';
import { compositionOf, flatten, type Union } from './composition.ts';
import { type Documents, isRecord, type Node, own } from './documents.ts';

const KEYWORDS = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'items',
  'prefixItems',
  'unevaluatedItems',
];

/** Says, for a container that meets a branch of each union, which unions each member must meet. */
export class Members {
  /** From this index on, no schema tells one item from another. */
  readonly itemsAlikeFrom: number;
  private readonly documents: Documents;
  /** The unions, with each schema taken apart into those that it is composed of. */
  private readonly unions: readonly Union[];
  private readonly names = new Set<string>();
  /** `undefined` stands for a pattern that JavaScript cannot read. */
  private readonly patterns = new Map<string, RegExp | undefined>();

  constructor(unions: readonly Union[], documents: Documents) {
    this.documents = documents;
    this.unions = unions
      .flatMap((union) => takeApart(union, documents))
      .map((union) => union.filter(({ value }) => KEYWORDS.some((keyword) => value[keyword])))
      .filter((union) => union.length > 0);
    let longestTuple = 0;
    for (const { value } of this.unions.flat()) {
      for (const name of keysOf(value.properties)) this.names.add(name);
      for (const source of keysOf(value.patternProperties))
        this.patterns.set(source, toRegExp(source));
      for (const tuple of [value.prefixItems, value.items])
        if (Array.isArray(tuple)) longestTuple = Math.max(longestTuple, tuple.length);
    }
    this.itemsAlikeFrom = longestTuple;
  }

  isEmpty(): boolean {
    return this.unions.length === 0;
  }

  /** Steps of one class have the same schemas. The schemas alone bound how many classes there are. */
  classOf(step: Step): Step {
    if (typeof step === 'number') return step;
    if (this.names.has(step)) return `=${step}`;
    return Array.from(this.patterns.values(), (pattern) => Number(pattern?.test(step))).join();
  }

  at(step: Step): Union[] {
    const isItem = typeof step === 'number';
    const evaluated = this.collect((schema) =>
      isItem ? this.itemOf(schema, step) : this.propertyOf(schema, step),
    );
    if (evaluated.length > 0) return evaluated;
    const keyword = isItem ? 'unevaluatedItems' : 'unevaluatedProperties';
    return this.collect((schema) => [this.documents.child(schema, keyword)]);
  }

  /** Merges the branches of each union by position. One that lacks the member has no say. */
  private collect(schemasOf: (schema: Node) => (Node | undefined)[]): Union[] {
    return this.unions
      .flatMap((union) => {
        const found = union.flatMap(schemasOf).filter((schema) => !!schema);
        // A single schema asks for all that it finds, such as a property and a pattern.
        return union.length === 1 ? found.map((schema) => [schema]) : [Array.from(new Set(found))];
      })
      .filter((union) => union.length > 0);
  }

  private propertyOf(schema: Node, key: string): (Node | undefined)[] {
    const { documents, patterns } = this;
    const sources = keysOf(schema.value.patternProperties);
    const found = sources
      .filter((source) => patterns.get(source)?.test(key))
      .map((source) => documents.child(schema, 'patternProperties', source));
    if (own(schema.value.properties, key) !== undefined)
      found.push(documents.child(schema, 'properties', key));
    // Beside a pattern that cannot be read, no key is known to be additional.
    const isAdditional = found.length === 0 && sources.every((source) => patterns.get(source));
    return isAdditional ? [documents.child(schema, 'additionalProperties')] : found;
  }

  private itemOf(schema: Node, index: number): (Node | undefined)[] {
    // Before 2020-12, a tuple was a list under `items`.
    const [tuple, rest] = Array.isArray(schema.value.items)
      ? ['items', 'additionalItems']
      : ['prefixItems', 'items'];
    const path = own(schema.value[tuple], index) === undefined ? [rest] : [tuple, index];
    return [this.documents.child(schema, ...path)];
  }
}

/** Inside a union, `allOf` counts as one more union, which keeps the number of positions finite. */
function takeApart(union: Union, documents: Documents): Union[] {
  if (union.length > 1) return [flatten(union, documents)];
  const { parts, unions } = compositionOf(union[0]!, documents);
  return [...parts.map((part) => [part]), ...unions.map((inner) => flatten(inner, documents))];
}

function keysOf(map: unknown): string[] {
  return isRecord(map) ? Object.keys(map) : [];
}

function toRegExp(source: string): RegExp | undefined {
  // The standard asks for the Unicode flag, under which a needless escape such as `\-` is an error.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {}
  }
  return undefined;
}
