// The keywords of JSON Schema, from draft 4 to 2020-12, that lead to other schemas.

/** What the schemas under a keyword describe. */
export type Role =
  /** The value itself, which meets each of them. */
  | 'part'
  /** The value itself, which meets at least one. */
  | 'branch'
  /** The value itself, depending on `if`. */
  | 'outcome'
  /** The value itself, if it has a certain key. */
  | 'dependent'
  /** The members that are listed by name. */
  | 'property'
  | 'otherProperties'
  | 'items'
  /** Nothing that gives a number its type: tests, definitions, and the JSON inside a string. */
  | 'aside';

/** `items` holds one schema, or before 2020-12 a list. So a list counts as one wherever it stands. */
type Holds = 'one' | 'list' | 'map';

export const SUBSCHEMAS: ReadonlyMap<string, { readonly role: Role; readonly holds: Holds }> =
  new Map([
    ['allOf', { role: 'part', holds: 'list' }],
    ['anyOf', { role: 'branch', holds: 'list' }],
    ['oneOf', { role: 'branch', holds: 'list' }],
    ['dependentSchemas', { role: 'dependent', holds: 'map' }],
    ['dependencies', { role: 'dependent', holds: 'map' }],
    ['then', { role: 'outcome', holds: 'one' }],
    ['else', { role: 'outcome', holds: 'one' }],
    ['properties', { role: 'property', holds: 'map' }],
    ['patternProperties', { role: 'otherProperties', holds: 'map' }],
    ['additionalProperties', { role: 'otherProperties', holds: 'one' }],
    ['unevaluatedProperties', { role: 'otherProperties', holds: 'one' }],
    ['prefixItems', { role: 'items', holds: 'list' }],
    ['items', { role: 'items', holds: 'one' }],
    ['additionalItems', { role: 'items', holds: 'one' }],
    ['unevaluatedItems', { role: 'items', holds: 'one' }],
    ['if', { role: 'aside', holds: 'one' }],
    ['not', { role: 'aside', holds: 'one' }],
    ['contains', { role: 'aside', holds: 'one' }],
    ['propertyNames', { role: 'aside', holds: 'one' }],
    ['contentSchema', { role: 'aside', holds: 'one' }],
    ['$defs', { role: 'aside', holds: 'map' }],
    ['definitions', { role: 'aside', holds: 'map' }],
  ]);

export function keywordsFor(...roles: Role[]): readonly string[] {
  return Array.from(SUBSCHEMAS.keys()).filter((key) => roles.includes(SUBSCHEMAS.get(key)!.role));
}

/** Whether what stands under a keyword is a list or a map of schemas, rather than one. */
export function holdsSeveral(keyword: string, held: unknown): boolean {
  return Array.isArray(held) || SUBSCHEMAS.get(keyword)?.holds !== 'one';
}

/** The keywords whose schemas describe the same value as the schema that has them. */
export const SAME_VALUE: readonly string[] = keywordsFor('part', 'branch', 'dependent', 'outcome');

// The last two are followed to where they point, without regard to the dynamic scope.
export const REFERENCES: readonly string[] = ['$ref', '$dynamicRef', '$recursiveRef'];
