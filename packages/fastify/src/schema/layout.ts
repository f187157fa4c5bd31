// Which members fast-json-stringify reads under a response schema, and as what it writes them.
//
// Only schemas that leave it no choice have a layout. Any doubt gives `OTHER`, which is always safe.

import { isPlainContainer } from '@jsonum/core/internal/values';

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

type Schema = Record<string, unknown>;

/** A schema, and the document in which its references to `#` are looked up. */
interface Located {
  readonly schema: Schema;
  readonly document: unknown;
}

const CHOICES = ['anyOf', 'oneOf', 'if', 'const'];
const ANNOTATIONS = ['title', 'description', 'examples', 'deprecated', '$comment', '$id'];
/** These mean something to an object, and so cannot be copied like other keys. */
const SPECIAL_KEYS = ['__proto__', 'toJSON'];
const MAX_REFERENCES = 32;

/** `shared` has the schemas that were added to the application, by `$id`. */
export function layoutOf(root: unknown, shared: Record<string, unknown>): Layout {
  const containers = new Map<Schema, Layout>();

  function layoutAt(schema: unknown, document: unknown): Layout {
    const parts = partsOf(schema, document, 0);
    if (!parts || parts.some((part) => CHOICES.some((name) => name in part.schema))) return OTHER;
    const first = parts[0]!;
    if (containers.has(first.schema)) return containers.get(first.schema)!;
    if (parts.length > 1) {
      const areObjects = parts.every(({ schema }) => (schema.type ?? 'object') === 'object');
      return areObjects && parts.some(({ schema }) => schema.type) ? objectLayout(parts) : OTHER;
    }
    const { type, format } = first.schema;
    const [kind, ...more] = [type].flat().filter((name) => name !== 'null');
    if (more.length > 0) return OTHER;
    if (kind === 'object') return objectLayout(parts);
    if (kind === 'array') return arrayLayout(first);
    if (kind === 'string') return /^(date|time)/.test(`${format}`) ? OTHER : { kind };
    const isLeaf = kind === 'integer' || kind === 'number' || kind === 'boolean';
    return isLeaf ? { kind, takesBigint: type === 'integer' } : OTHER;
  }

  /** The schemas that apply together, once `$ref` and `allOf` are followed. */
  function partsOf(schema: unknown, document: unknown, depth: number): Located[] | undefined {
    if (!isPlainContainer(schema) || Array.isArray(schema) || depth > MAX_REFERENCES) return;
    const { $ref, allOf = [] } = schema;
    if (typeof $ref !== 'string') {
      const inner = [allOf].flat().map((part) => partsOf(part, document, depth + 1));
      return inner.every((parts) => !!parts) ? [{ schema, document }, ...inner.flat()] : undefined;
    }
    // Releases differ in what they make of a keyword beside a reference.
    if (Object.keys(schema).some((name) => name !== '$ref' && !ANNOTATIONS.includes(name))) return;
    const [address, pointer = ''] = $ref.split('#') as [string, string?];
    const target = address ? memberAt(shared, [address]) : document;
    const [anchor, ...path] = pointer.split('/');
    return anchor ? undefined : partsOf(memberAt(target, path), target, depth + 1);
  }

  function arrayLayout({ schema, document }: Located): Layout {
    const layout: ArrayLayout = { kind: 'array', items: OTHER };
    containers.set(schema, layout);
    layout.items = layoutAt(schema.items, document);
    return layout;
  }

  function objectLayout(parts: Located[]): Layout {
    const listed = parts.flatMap(({ schema, document }) =>
      Object.entries(schema.properties ?? {}).map(([key, member]) => ({ key, member, document })),
    );
    const keys = new Set(listed.map(({ key }) => key));
    const required = parts.flatMap(({ schema }) => (schema.required ?? []) as string[]);
    const isOpen = parts.some(
      ({ schema }) => schema.additionalProperties || schema.patternProperties,
    );
    if (keys.size < listed.length || required.some((key) => !keys.has(key))) return OTHER;
    if (SPECIAL_KEYS.some((key) => keys.has(key)) || (isOpen && parts.length > 1)) return OTHER;

    const { schema, document } = parts[0]!;
    const blank = Object.fromEntries(listed.map(({ key }) => [key, undefined]));
    const layout: ObjectLayout = { kind: 'object', members: [], blank, rest: undefined };
    containers.set(schema, layout);
    for (const { key, member, document } of listed)
      layout.members.push({ key, layout: layoutAt(member, document) });
    if (isOpen)
      layout.rest = schema.patternProperties
        ? OTHER
        : layoutAt(schema.additionalProperties, document);
    return layout;
  }

  return layoutAt(root, root);
}

/** A step that has an escape is not found, which only costs time. */
function memberAt(holder: unknown, path: readonly string[]): unknown {
  let value = holder;
  for (const step of path)
    value = isPlainContainer(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  return value;
}
