// Which members fast-json-stringify reads under a response schema, and as what it writes them.
//
// Only schemas that leave it no choice have a layout. Any doubt gives `OTHER`, which is always safe.

import { type Documents, keywordsFor, type Node, typesOf } from '@jsonum/core/internal/schema';

export type Layout = ObjectLayout | ArrayLayout | LeafLayout;

export interface ObjectLayout {
  readonly kind: 'object';
  readonly members: { readonly key: string; readonly layout: Layout }[];
  /** Has each listed key. Filling a clone of this is quicker than adding the keys one by one. */
  readonly blank: Readonly<Record<string, undefined>>;
  /** The layout of members that are not listed, if they are written too. */
  rest: Layout | undefined;
}

export interface ArrayLayout {
  readonly kind: 'array';
  items: Layout;
}

interface LeafLayout {
  readonly kind: 'integer' | 'number' | 'string' | 'boolean' | 'other';
  /** Whether the serializer itself writes a bigint exactly. */
  readonly takesBigint?: boolean;
}

/** A union, a tuple or a schema without a type: anything may be read, and written in any way. */
export const OTHER: Layout = { kind: 'other' };

const CHOICES = [...keywordsFor('branch'), 'if', 'const'];
const ANNOTATIONS = ['title', 'description', 'examples', 'deprecated', '$comment', '$id'];
/** These mean something to an object, and so cannot be copied like other keys. */
const SPECIAL_KEYS = ['__proto__', 'toJSON'];
const MAX_REFERENCES = 32;

export function layoutOf(documents: Documents): Layout {
  const containers = new Map<Node, Layout>();

  function layoutAt(schema: Node | undefined): Layout {
    const parts = partsOf(schema, 0);
    if (!parts || parts.some(({ value }) => CHOICES.some((name) => name in value))) return OTHER;
    const first = parts[0]!;
    if (containers.has(first)) return containers.get(first)!;
    if (parts.length > 1) {
      const areObjects = parts.every(({ value }) => (value.type ?? 'object') === 'object');
      return areObjects && parts.some(({ value }) => value.type) ? objectLayout(parts) : OTHER;
    }
    const { type, format } = first.value;
    const [kind, ...more] = typesOf(first.value).filter((name) => name !== 'null');
    if (more.length > 0) return OTHER;
    if (kind === 'object') return objectLayout(parts);
    if (kind === 'array') return arrayLayout(first);
    if (kind === 'string') return /^(date|time)/.test(`${format}`) ? OTHER : { kind };
    const isLeaf = kind === 'integer' || kind === 'number' || kind === 'boolean';
    return isLeaf ? { kind, takesBigint: type === 'integer' } : OTHER;
  }

  /** The schemas that apply together, once `$ref` and `allOf` are followed. */
  function partsOf(schema: Node | undefined, depth: number): Node[] | undefined {
    if (!schema || depth > MAX_REFERENCES) return;
    if (typeof schema.value.$ref === 'string') return partsOf(targetOf(schema), depth + 1);
    const inner = documents.children(schema, 'allOf').map((part) => partsOf(part, depth + 1));
    return inner.every((parts) => !!parts) ? [schema, ...inner.flat()] : undefined;
  }

  /** Where a reference leads, if the serializer is sure to agree with the standard. */
  function targetOf(schema: Node): Node | undefined {
    const { $ref, ...siblings } = schema.value;
    // Releases differ in what they make of a keyword beside a reference.
    if (Object.keys(siblings).some((name) => !ANNOTATIONS.includes(name))) return;
    const target = documents.find(`${$ref}`, schema);
    if (!target) return;
    const { value, parent } = target.resource;
    const [address] = `${$ref}`.split('#');
    // It takes an address for a name, not a relative URI, and a nested `$id` does not move its `#`.
    if (address) return (value as Node['value']).$id === address ? target : undefined;
    const isDocument = !parent || parent.value === value;
    return isDocument && target.resource === schema.resource ? target : undefined;
  }

  function arrayLayout(schema: Node): Layout {
    const layout: ArrayLayout = { kind: 'array', items: OTHER };
    containers.set(schema, layout);
    layout.items = layoutAt(documents.child(schema, 'items'));
    return layout;
  }

  function objectLayout(parts: Node[]): Layout {
    const listed = parts.flatMap((part) =>
      Object.keys(part.value.properties ?? {}).map((key) => ({ key, part })),
    );
    const keys = new Set(listed.map(({ key }) => key));
    const required = parts.flatMap(({ value }) => (value.required ?? []) as string[]);
    const isOpen = parts.some(({ value }) => value.additionalProperties || value.patternProperties);
    if (keys.size < listed.length || required.some((key) => !keys.has(key))) return OTHER;
    if (SPECIAL_KEYS.some((key) => keys.has(key)) || (isOpen && parts.length > 1)) return OTHER;

    const schema = parts[0]!;
    const blank = Object.fromEntries(listed.map(({ key }) => [key, undefined]));
    const layout: ObjectLayout = { kind: 'object', members: [], blank, rest: undefined };
    containers.set(schema, layout);
    for (const { key, part } of listed)
      layout.members.push({ key, layout: layoutAt(documents.child(part, 'properties', key)) });
    if (isOpen)
      layout.rest = schema.value.patternProperties
        ? OTHER
        : layoutAt(documents.child(schema, 'additionalProperties'));
    return layout;
  }

  return layoutAt(documents.main());
}
