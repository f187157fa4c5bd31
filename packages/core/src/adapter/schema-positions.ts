import { bodiesOf } from '../schema/bodies.ts';
import { Compiler } from '../schema/compiler.ts';
import type { Union } from '../schema/composition.ts';
import { Documents, type Node } from '../schema/documents.ts';
import { checkDocument } from '../schema/openapi.ts';
import { Operations } from '../schema/operations.ts';
import { checkSchemaOptions, type SchemaOptions } from '../schema/options.ts';
import type { compileFields } from './positions.ts';

/**
 * Tells a generator of types what `fromOpenApi` makes of each schema of a description.
 *
 * @param document A parsed Swagger 2.0 or OpenAPI 3 document.
 * @param options The `formats` of `fromOpenApi`.
 * @returns A function from a schema in the document to the position of a value that meets it. The
 * schema of a body shares its position with those of the body's other media types.
 * @throws {TypeError} If it is no such description, or has a reference that cannot be resolved.
 * @example
 * positionsBySchema(document)(document.components.schemas.Order).at('id').field.type.name; // 'int64'
 */
export function positionsBySchema(
  document: object,
  options: Pick<SchemaOptions, 'formats'> = {},
): (schema: object) => ReturnType<typeof compileFields> {
  checkDocument(document);
  checkSchemaOptions(options);
  const documents = new Documents(document);
  const compiler = new Compiler(documents, options);
  const bodyBySchema = new Map<Node, Union>();
  for (const operation of new Operations(documents).all) {
    for (const { document, sequence } of bodiesOf(operation, documents).values()) {
      for (const union of [sequence, document])
        for (const schema of union) bodyBySchema.set(schema, union);
    }
  }
  return (schema) => {
    const node = documents.nodeFor(schema);
    return compiler.rootOf(bodyBySchema.get(node) ?? [node]);
  };
}
