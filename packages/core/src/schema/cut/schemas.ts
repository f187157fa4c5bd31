// Copies schemas with only the keywords and the members that decide a number's type.

import { isLiteral } from '../../numbers/literal.ts';
import { isNumeric } from '../../numbers/number-type.ts';
import { isLongNumber } from '../allowed.ts';
import { type Documents, isRecord, type JsonObject, keysOf, type Node } from '../documents.ts';
import { holdsSeveral, keywordsFor, REFERENCES, SAME_VALUE, SUBSCHEMAS } from '../keywords.ts';
import { kindsOf, listedValuesOf, NUMERAL, STRING, typesOf } from '../kinds.ts';
import { listsItems, listsProperties } from '../members.ts';
import type { Needed } from './needed.ts';

type Copy = Record<string, unknown>;

const MEMBERS = keywordsFor('property', 'otherProperties', 'items');

/** Each schema gets one copy. Merging those that look alike would change how unions are merged. */
export class SchemaCutter {
  private readonly documents: Documents;
  private readonly needed: Needed;
  private readonly isKnown: (format: string) => boolean;
  private readonly names = new Map<Node, string>();

  constructor(documents: Documents, needed: Needed, isKnown: (format: string) => boolean) {
    this.documents = documents;
    this.needed = needed;
    this.isKnown = isKnown;
  }

  copyOf(schema: Node): JsonObject | true {
    if (schema === this.documents.anything) return true;
    return this.needed.targets.has(schema) ? { $ref: this.refer(schema) } : this.cut(schema);
  }

  /** The schemas that the copies so far refer to, by name. */
  components(): JsonObject {
    const entries: [string, JsonObject][] = [];
    // A Map's iterator also visits what is added on the way.
    for (const [schema, name] of this.names) entries.push([name, this.cut(schema)]);
    return Object.fromEntries(entries);
  }

  private refer(target: Node): string {
    if (!this.names.has(target)) this.names.set(target, `${this.names.size}`);
    return `#/components/schemas/${this.names.get(target)}`;
  }

  private cut(schema: Node): JsonObject {
    return {
      ...this.keywordsOf(schema.value),
      ...this.compositionOf(schema),
      ...this.membersOf(schema),
    };
  }

  private keywordsOf(schema: JsonObject): Copy {
    const kinds = kindsOf(schema);
    if (kinds === 0) return { type: 'null' };
    const copy: Copy = {};
    const values = listedValuesOf(schema);
    if (typesOf(schema).length > 0) copy.type = schema.type;
    else if (values) copy.enum = Array.from(new Set(values.map(simplestOfKind)));
    // Whatever said that its strings spell no number, this is the shortest way to.
    if (kinds & STRING && !(kinds & NUMERAL)) copy.enum ??= [''];
    if (this.isKnown(schema.format as string)) copy.format = schema.format;
    return copy;
  }

  private compositionOf(schema: Node): Copy {
    const { documents } = this;
    const copy: Copy = {};
    for (const keyword of REFERENCES) {
      const reference = schema.value[keyword];
      if (typeof reference === 'string')
        copy[keyword] = this.refer(documents.resolve(reference, schema));
    }
    for (const keyword of SAME_VALUE) {
      const copies = documents.subschemas(schema, [keyword]).map((inner) => this.copyOf(inner));
      const forms = { one: copies[0], list: copies, map: { ...copies } };
      if (copies.length > 0) copy[keyword] = forms[SUBSCHEMAS.get(keyword)!.holds];
    }
    return copy;
  }

  private membersOf(schema: Node): Copy {
    const copy: Copy = {};
    for (const keyword of MEMBERS) {
      const members = this.membersUnder(schema, keyword);
      if (members) copy[keyword] = members;
    }
    // A schema that listed members must not turn into one that allows anything.
    if (listsProperties(schema.value) && !listsProperties(copy)) copy.additionalProperties = false;
    if (listsItems(schema.value) && !listsItems(copy)) copy.items = false;
    return copy;
  }

  private membersUnder(schema: Node, keyword: string): unknown {
    const held = schema.value[keyword];
    if (!holdsSeveral(keyword, held)) return this.memberAt(schema, keyword);
    if (Array.isArray(held))
      return held.map((_, index) => this.memberAt(schema, keyword, index) ?? false);
    const entries = keysOf(held)
      .map((name) => [name, this.memberAt(schema, keyword, name)])
      .filter(([, member]) => member !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /** `false` where there is no schema, and `undefined` for one that is left out. */
  private memberAt(schema: Node, ...path: (string | number)[]): JsonObject | boolean | undefined {
    const member = this.documents.child(schema, ...path);
    if (!member) return false;
    const isKept = member === this.documents.anything || this.needed.has(member);
    return isKept ? this.copyOf(member) : undefined;
  }
}

function simplestOfKind(value: unknown): unknown {
  if (isNumeric(value)) return isLongNumber(value) ? 1e21 : 0;
  if (typeof value === 'string') return isLiteral(value) ? '0' : '';
  if (Array.isArray(value)) return [];
  return isRecord(value) ? {} : value;
}
