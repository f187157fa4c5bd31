import { Documents } from './documents.ts';

/**
 * Resolves references as `fromOpenApi` and `fromJsonSchema` do: by pointer, `$id` or anchor.
 *
 * @param schemas Parsed documents, by URI.
 * @returns A function from a reference, and the object of those documents in which it stands, to
 * its target or `undefined`. An empty schema stands for `true` and `false`.
 * @example
 * const pet = { $ref: 'common.json#/Pet' };
 * referenceResolver({ 'api.json': { pet }, 'common.json': common })(pet.$ref, pet); // common.Pet
 */
export function referenceResolver(
  schemas: Readonly<Record<string, unknown>>,
): (reference: string, holder: object) => Readonly<Record<string, unknown>> | undefined {
  const documents = new Documents({}, schemas);
  return (reference, holder) => {
    const target = documents.find(reference, documents.nodeFor(holder));
    // The empty main document is none of the caller's.
    return target === documents.main() ? undefined : target?.value;
  };
}
