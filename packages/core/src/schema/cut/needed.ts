// Finds the members of schemas that take part in deciding a number's type.

import { isIdName } from '../../names/id-name.ts';
import { isMoneyName } from '../../names/money-name.ts';
import { flatten } from '../composition.ts';
import { type Documents, keysOf, type Node, reach } from '../documents.ts';
import { keywordsFor, SAME_VALUE } from '../keywords.ts';
import { kindsOf, NUMBER, NUMERAL } from '../kinds.ts';

const OTHER_PROPERTIES = keywordsFor('otherProperties');
const ITEMS = keywordsFor('items');
const FOLLOWED = [...SAME_VALUE, 'properties', ...OTHER_PROPERTIES, ...ITEMS];

/** Real descriptions have fewer sets of schemas that meet than they have schemas. */
const MAX_SETS_PER_SCHEMA = 4;

/**
 * A schema with no format below it still counts where it shares a position with one that has: the
 * `id` of one branch of a union may be a string, where another's is an `int64`.
 */
export class Needed {
  /** The schemas that a reference leads to. */
  readonly targets = new Set<Node>();
  private readonly documents: Documents;
  /** The schemas that have a known format, or a string that must stay one, in them or below. */
  private readonly typed: ReadonlySet<Node>;
  private readonly all: readonly Node[];
  private needed = new Set<Node>();
  private readonly visited = new Set<string>();

  constructor(roots: readonly Node[], documents: Documents, isKnown: (format: string) => boolean) {
    this.documents = documents;
    const holders = new Map<Node, Node[]>();
    this.all = reach(roots, (schema) => {
      const inner = this.innerSchemasOf(schema);
      for (const one of inner) (holders.get(one) ?? holders.set(one, []).get(one)!).push(schema);
      return inner;
    });
    const formatted = this.all.filter(({ value }) => isKnown(value.format as string));
    const strings = this.all.flatMap((schema) => this.stringsAtRiskIn(schema));
    this.typed = new Set(reach([...formatted, ...strings], (schema) => holders.get(schema) ?? []));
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
      if (this.needed.size === this.all.length) return;
      if (!this.isTyped(schemas)) continue;
      const name = Array.from(new Set(schemas.map(({ id }) => id)))
        .sort()
        .join();
      if (this.visited.has(name)) continue;
      this.visited.add(name);
      for (const schema of schemas) this.needed.add(schema);
      for (const members of this.membersOf(flatten(schemas, this.documents))) pending.push(members);
      // Unions that recurse can double the sets with each schema. To keep everything is always right.
      if (this.visited.size > this.all.length * MAX_SETS_PER_SCHEMA)
        this.needed = new Set(this.all);
    }
  }

  /**
   * The members that are strings, and that `ids` or `money` would be likely to unquote without their
   * schema. To keep every string would be to keep nearly the whole description.
   */
  private stringsAtRiskIn(schema: Node): Node[] {
    const { documents } = this;
    const members = keysOf(schema.value.properties)
      .filter((name) => isIdName(name) || isMoneyName(name))
      .flatMap((name) => documents.child(schema, 'properties', name) ?? []);
    return reach([...members, ...documents.subschemas(schema, OTHER_PROPERTIES)], (member) => [
      ...documents.targetsOf(member),
      ...documents.subschemas(member, [...SAME_VALUE, ...ITEMS]),
    ]).filter(({ value }) => (kindsOf(value) & (NUMERAL | NUMBER)) === NUMERAL);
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
