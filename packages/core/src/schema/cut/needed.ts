// Finds the members of schemas that take part in deciding a number's type.

import { DEPENDENTS, flatten, REFERENCES, reach, UNIONS } from '../composition.ts';
import { type Documents, keysOf, type Node } from '../documents.ts';

const OTHER_PROPERTIES = ['additionalProperties', 'unevaluatedProperties'];
const OTHER_ITEMS = ['additionalItems', 'unevaluatedItems'];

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
    const others = schemas.flatMap((schema) => this.otherPropertiesOf(schema));
    const byName = new Map<string, Node[]>();
    for (const schema of schemas) {
      for (const name of keysOf(schema.value.properties)) {
        if (!byName.has(name)) byName.set(name, [...others]);
        const property = this.documents.child(schema, 'properties', name);
        if (property) byName.get(name)!.push(property);
      }
    }
    return [schemas.flatMap((schema) => this.itemsOf(schema)), others, ...byName.values()];
  }

  private innerSchemasOf(schema: Node): Node[] {
    const targets = REFERENCES.flatMap((keyword) => {
      const reference = schema.value[keyword];
      if (typeof reference !== 'string') return [];
      const target = this.documents.resolve(reference, schema);
      this.targets.add(target);
      return target;
    });
    return [
      ...targets,
      ...this.each(schema, ['allOf', ...UNIONS, ...DEPENDENTS, 'properties']),
      ...this.one(schema, ['then', 'else']),
      ...this.otherPropertiesOf(schema),
      ...this.itemsOf(schema),
    ];
  }

  private otherPropertiesOf(schema: Node): Node[] {
    return [...this.each(schema, ['patternProperties']), ...this.one(schema, OTHER_PROPERTIES)];
  }

  private itemsOf(schema: Node): Node[] {
    return Array.isArray(schema.value.items)
      ? [...this.each(schema, ['items']), ...this.one(schema, OTHER_ITEMS)]
      : [...this.each(schema, ['prefixItems']), ...this.one(schema, ['items', ...OTHER_ITEMS])];
  }

  private one(schema: Node, keywords: readonly string[]): Node[] {
    return keywords.flatMap((keyword) => this.documents.child(schema, keyword) ?? []);
  }

  private each(schema: Node, keywords: readonly string[]): Node[] {
    return keywords.flatMap((keyword) => this.documents.children(schema, keyword));
  }
}
