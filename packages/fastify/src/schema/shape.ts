// Which members fast-json-stringify reads under a response schema, and as what it writes them.
//
// Only schemas that leave it no choice have a shape. Any doubt gives `OTHER`, which is always safe.

import { isPlainContainer } from '@jsonum/core/internal/values';

export type Shape = ObjectShape | ArrayShape | LeafShape;

export interface ObjectShape {
  readonly kind: 'object';
  readonly members: { readonly key: string; readonly shape: Shape }[];
  /** Has each listed key. Filling a clone of this is quicker than adding the keys one by one. */
  readonly blank: Readonly<Record<string, undefined>>;
  /** The shape of members that are not listed, if they are written too. */
  rest: Shape | undefined;
}

export interface ArrayShape {
  readonly kind: 'array';
  items: Shape;
}

interface LeafShape {
  readonly kind: 'integer' | 'number' | 'string' | 'boolean' | 'other';
  /** Whether the serializer itself writes a bigint exactly. */
  readonly takesBigint?: boolean;
}

/** A union, a tuple or a schema without a type: anything may be read, and written in any way. */
export const OTHER: Shape = { kind: 'other' };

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
export function shapeOf(root: unknown, shared: Record<string, unknown>): Shape {
  const containers = new Map<Schema, Shape>();

  function shapeAt(schema: unknown, document: unknown): Shape {
    const parts = partsOf(schema, document, 0);
    if (!parts || parts.some((part) => CHOICES.some((name) => name in part.schema))) return OTHER;
    const first = parts[0]!;
    if (containers.has(first.schema)) return containers.get(first.schema)!;
    if (parts.length > 1) {
      const areObjects = parts.every(({ schema }) => (schema.type ?? 'object') === 'object');
      return areObjects && parts.some(({ schema }) => schema.type) ? objectShape(parts) : OTHER;
    }
    const { type, format } = first.schema;
    const [kind, ...more] = [type].flat().filter((name) => name !== 'null');
    if (more.length > 0) return OTHER;
    if (kind === 'object') return objectShape(parts);
    if (kind === 'array') return arrayShape(first);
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

  function arrayShape({ schema, document }: Located): Shape {
    const shape: ArrayShape = { kind: 'array', items: OTHER };
    containers.set(schema, shape);
    shape.items = shapeAt(schema.items, document);
    return shape;
  }

  function objectShape(parts: Located[]): Shape {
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
    const shape: ObjectShape = { kind: 'object', members: [], blank, rest: undefined };
    containers.set(schema, shape);
    for (const { key, member, document } of listed)
      shape.members.push({ key, shape: shapeAt(member, document) });
    if (isOpen)
      shape.rest = schema.patternProperties
        ? OTHER
        : shapeAt(schema.additionalProperties, document);
    return shape;
  }

  return shapeAt(root, root);
}

/** A step that has an escape is not found, which only costs time. */
function memberAt(holder: unknown, path: readonly string[]): unknown {
  let value = holder;
  for (const step of path)
    value = isPlainContainer(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  return value;
}
