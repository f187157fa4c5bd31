// The keywords that apply several schemas to one value.

import { type Documents, type Node, reach } from './documents.ts';
import { keywordsFor } from './keywords.ts';

/** Schemas of which a value meets at least one. */
export type Union = readonly Node[];

export interface Choice {
  readonly branches: Union;
  /** Whether the branches are `then` and `else`, rather than those of a union. */
  readonly isCondition?: boolean;
}

/** What one schema asks of a value: every one of `parts`, and a branch of each choice. */
export interface Composition {
  readonly parts: readonly Node[];
  readonly choices: readonly Choice[];
}

const PARTS = keywordsFor('part');
const UNIONS = keywordsFor('branch');
const OUTCOMES = keywordsFor('outcome');
const DEPENDENTS = keywordsFor('dependent');

/** Many schemas may refer to one wide union, which must not be listed again for each. */
const additionsBySchema = new WeakMap<Node, Composition>();

/** What a schema's own keywords add to it. */
function additionsOf(schema: Node, documents: Documents): Composition {
  if (!additionsBySchema.has(schema))
    additionsBySchema.set(schema, readAdditions(schema, documents));
  return additionsBySchema.get(schema)!;
}

function readAdditions(schema: Node, documents: Documents): Composition {
  const mayApply = (branch: Node): Choice => ({ branches: [branch, documents.anything] });
  if (hasDoubtfulSiblings(schema, documents)) {
    const { $ref, ...siblings } = schema.value;
    return {
      parts: [documents.resolve($ref as string, schema)],
      choices: [mayApply(documents.variantOf(schema, siblings))],
    };
  }

  const outcomes = documents.subschemas(schema, OUTCOMES);
  const choices: Choice[] = [
    ...UNIONS.map((keyword) => ({ branches: documents.children(schema, keyword) })),
    ...documents.subschemas(schema, DEPENDENTS).map(mayApply),
    outcomes.length === 1 ? mayApply(outcomes[0]!) : { branches: outcomes, isCondition: true },
  ];
  return {
    parts: [...documents.targetsOf(schema), ...documents.subschemas(schema, PARTS)],
    choices: choices.filter(({ branches }) => branches.length > 0),
  };
}

/** Older standards ignore the keywords beside `$ref`, and yet many of their tools apply them. */
function hasDoubtfulSiblings({ value }: Node, documents: Documents): boolean {
  return (
    documents.ignoresSiblingsOfRef &&
    typeof value.$ref === 'string' &&
    Object.keys(value).length > 1
  );
}

export function compositionOf(schema: Node, documents: Documents): Composition {
  const reached = reach([schema], (part) => additionsOf(part, documents).parts);
  return {
    parts: reached.filter((part) => !hasDoubtfulSiblings(part, documents)),
    choices: reached.flatMap((part) => additionsOf(part, documents).choices),
  };
}

/** Every schema that may apply to a value of a union, however deeply it is composed. */
export function flatten(union: Union, documents: Documents): Union {
  const reached = reach(union, (schema) => {
    const { parts, choices } = additionsOf(schema, documents);
    return [...parts, ...choices.flatMap(({ branches }) => branches)];
  });
  return reached.filter((schema) => !hasDoubtfulSiblings(schema, documents));
}
