// Small descriptions in which few names and routes meet often.

import { parse, stringify } from '@jsonum/core';
import fc from 'fast-check';
import { DECIMAL, DOUBLE, INT64, json, ref } from './openapi-support.ts';

export const NAMES = ['a', 'b', 'ab'];
const COMPONENTS = ['A', 'B', 'C'];

const reference = fc.constantFrom(...COMPONENTS).map(ref);
const scalar = fc.constantFrom(
  ...[INT64, INT64, DOUBLE, DECIMAL, { format: 'uint64' }, { type: 'integer', format: 'int32' }],
  ...['integer', 'number', 'string', 'null', 'object', 'array'].map((type) => ({ type })),
  { ...INT64, type: ['integer', 'string'] },
  { enum: [1, 'x'] },
  { enum: ['7'] },
  { type: 'string', format: 'uuid' },
  { const: 512281913614499841n },
  { description: 'anything' },
  {},
  true,
  false,
);

const some = (keywords) => fc.record(keywords, { requiredKeys: [], noNullPrototype: true });
const mapOf = (keys, value) => some(Object.fromEntries(keys.map((key) => [key, value])));
const having = (keywords) => fc.record(keywords, { noNullPrototype: true });

function schemas(depth) {
  if (depth === 0) return fc.oneof({ arbitrary: scalar, weight: 3 }, reference);
  const inner = schemas(depth - 1);
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const properties = having({ properties: mapOf(NAMES, inner) });
  const keywords = fc.oneof(
    { arbitrary: properties, weight: 5 },
    ...['anyOf', 'oneOf', 'allOf', 'prefixItems'].map((keyword) => having({ [keyword]: list })),
    ...['items', 'additionalProperties', 'unevaluatedProperties'].map((keyword) =>
      having({ [keyword]: inner }),
    ),
    having({ patternProperties: mapOf(['^a', 'b$'], inner) }),
    having({ dependentSchemas: mapOf(['a'], inner) }),
    mapOf(['then', 'else'], inner).map((outcomes) => ({ if: { required: ['a'] }, ...outcomes })),
    reference,
  );
  const merged = fc
    .array(keywords, { minLength: 1, maxLength: 2 })
    .map((parts) => Object.assign({}, ...parts));
  return fc.oneof(inner, { arbitrary: merged, weight: 3 });
}

export const bodies = fc.oneof(
  { arbitrary: schemas(2).map(json), weight: 4 },
  having({
    content: mapOf(
      ['application/json', 'application/x+json', 'application/jsonl'],
      having({ schema: schemas(1) }),
    ),
  }),
);
const operation = fc.record(
  {
    requestBody: bodies,
    responses: mapOf(['200', '2XX', 'default'], bodies),
    servers: fc.constant([{ url: '/own' }]),
  },
  { requiredKeys: ['responses'], noNullPrototype: true },
);

export const descriptions = having({
  openapi: fc.constantFrom('3.1.0', '3.0.3'),
  servers: fc.constantFrom([], [{ url: '/v1' }], [{ url: '/a' }]),
  paths: mapOf(['/a/b', '/a/{x}', '/{x}/b', '/{x}'], having({ post: operation })),
  components: having({
    schemas: having(Object.fromEntries(COMPONENTS.map((name) => [name, schemas(2)]))),
  }),
  // The reader tells schemas apart by identity, so none may be shared, as none is in a file.
}).map((document) => parse(stringify(document)));
