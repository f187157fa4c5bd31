// Finds the members of schemas that take part in deciding a number's type.

import { flatten } from '../composition.ts';
import { type Documents, keysOf, type Node, reach } from '../documents.ts';
import { keywordsFor, SAME_VALUE } from '../keywords.ts';

const OTHER_PROPERTIES = keywordsFor('otherProperties');
const ITEMS = keywordsFor('items');
const FOLLOWED = [...SAME_VALUE, 'properties', ...OTHER_PROPERTIES, ...ITEMS];

/**
 * A schema with no format below it still counts where it shares a position with one that has: the
 * `id` of one branch of a union may be a string, where another's is an `int64`.
 */
export class Needed {
  /** The schemas that a reference leads to. */
  readonly targets = new Set<Node>();
  private readonly documents: Documents;
  /** The schemas that have a known format in them or anywhere below. */
  private readonly typed: ReadonlySet<Node>;
  private readonly needed = new Set<Node>();
  private readonly visited = new Set<string>();

  constructor(roots: readonly Node[], documents: Documents, isKnown: (format: string) => boolean) {
    this.documents = documents;
    const holders = new Map<Node, Node[]>();
    const all = reach(roots, (schema) => {
      const inner = this.innerSchemasOf(schema);
      for (const one of inner) (holders.get(one) ?? holders.set(one, []).get(one)!).push(schema);
      return inner;
    });
    const formatted = all.filter(({ value }) => isKnown(value.format as string));
    this.typed = new Set(reach(formatted, (schema) => holders.get(schema) ?? []));
  }

  has(schema: Node): boolean {
    return this.needed.has(schema);
  }

  isTyped(schemas: readonly Node[]): boolean {
    return schemas.some((schema) => this.typed.has(schema));
  }

  /** Takes in schemas that may share a position, and in turn those of each member. */
  add(start: readonly Node[]): void {
    const pending = [start];
    for (const schemas of pending) {
      if (!this.isTyped(schemas)) continue;
      const name = Array.from(new Set(schemas.map(({ id }) => id)))
        .sort()
        .join();
      if (this.visited.has(name)) continue;
      this.visited.add(name);
      for (const schema of schemas) this.needed.add(schema);
      for (const members of this.membersOf(flatten(schemas, this.documents))) pending.push(members);
    }
  }

  /** The schemas that may meet at the items, at each named property, and at any other. */
  private membersOf(schemas: readonly Node[]): Node[][] {
    const under = (keywords: readonly string[]): Node[] =>
      schemas.flatMap((schema) => this.documents.subschemas(schema, keywords));
    const others = under(OTHER_PROPERTIES);
    const byName = new Map<string, Node[]>();
    for (const schema of schemas) {
      for (const name of keysOf(schema.value.properties)) {
        if (!byName.has(name)) byName.set(name, [...others]);
        const property = this.documents.child(schema, 'properties', name);
        if (property) byName.get(name)!.push(property);
      }
    }
    return [under(ITEMS), others, ...byName.values()];
  }

  private innerSchemasOf(schema: Node): Node[] {
    const targets = this.documents.targetsOf(schema);
    for (const target of targets) this.targets.add(target);
    return [...targets, ...this.documents.subschemas(schema, FOLLOWED)];
  }
}
