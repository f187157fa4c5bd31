// The keywords that apply several schemas to one value.

import type { Documents, Node } from './documents.ts';

/** Schemas of which a value meets at least one. */
export type Union = readonly Node[];

/** What one schema asks of a value: every one of `parts`, and a branch of each union. */
export interface Composition {
  readonly parts: readonly Node[];
  readonly unions: readonly Union[];
}

// The last two are followed to where they point, without regard to the dynamic scope.
const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const UNIONS = ['anyOf', 'oneOf', 'dependentSchemas', 'dependencies'];

/** Many schemas may refer to one wide union, which must not be listed again for each. */
const known = new WeakMap<Node, Composition>();

/** What a schema's own keywords add to it. */
function additionsOf(schema: Node, documents: Documents): Composition {
  if (!known.has(schema)) {
    const targets = REFERENCES.flatMap((keyword) => {
      const reference = schema.value[keyword];
      return typeof reference === 'string' ? documents.resolve(reference, schema) : [];
    });
    const unions = [
      ...UNIONS.map((keyword) => documents.children(schema, keyword)),
      ['then', 'else'].flatMap((keyword) => documents.child(schema, keyword) ?? []),
    ];
    known.set(schema, {
      parts: [...targets, ...documents.children(schema, 'allOf')],
      unions: unions.filter((union) => union.length > 0),
    });
  }
  return known.get(schema)!;
}

export function compositionOf(schema: Node, documents: Documents): Composition {
  const parts = reach([schema], (part) => additionsOf(part, documents).parts);
  return { parts, unions: parts.flatMap((part) => additionsOf(part, documents).unions) };
}

/** Every schema that may apply to a value of a union, however deeply it is composed. */
export function flatten(union: Union, documents: Documents): Union {
  return reach(union, (schema) => {
    const { parts, unions } = additionsOf(schema, documents);
    return [parts, ...unions].flat();
  });
}

/** The start and all that it leads to, each once, so that cycles end. */
function reach(start: readonly Node[], next: (node: Node) => readonly Node[]): Node[] {
  const reached = new Set(start);
  // A Set's iterator also visits what is added on the way.
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return Array.from(reached);
}
