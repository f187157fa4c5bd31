// Response schemas with references give what they give in stock Fastify.

import { jsonumFastify } from '@jsonum/fastify';
import fc from 'fast-check';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { array, ID, INT64, object } from './server.ts';

const STRING = { type: 'string' };

/** The status and text of the reply, or that Fastify refuses the schema. */
async function write(plugins, shared, schema, payload) {
  const app = Fastify();
  for (const plugin of plugins) app.register(plugin);
  for (const one of structuredClone(shared)) app.addSchema(one);
  app.get('/', { schema: { response: { 200: structuredClone(schema) } } }, async () => payload);
  try {
    const { statusCode, body } = await app.inject('/');
    return `${statusCode} ${body}`;
  } catch {
    return 'refused';
  }
}

test.each([[[]], [['owner']]])('a schema’s own $id comes first, requiring %j', async (required) => {
  const node = { $id: 'node', ...object({ id: INT64, children: array({ $ref: 'node#' }) }) };
  const owner = { type: 'number' };
  const wide = { ...node, properties: { ...node.properties, owner }, required };
  const tree = { id: 1, children: [{ id: ID, owner: `${ID}` }], owner: 2 };
  const text = await write([jsonumFastify], [node], wide, tree);
  expect(JSON.parse(text.slice(4)).children).toHaveLength(1);
  expect(text).toContain(`"id":${ID}`);
  expect(text).toContain(`"owner":${ID}`);
});

test('generated schemas list the members that they list in stock Fastify', async () => {
  const references = ['#', 'a#', 'b', 'inner#', '#/definitions/part', 'a#/definitions/part'];
  const member = fc.oneof(
    fc.constantFrom(...references).map(($ref) => ({ $ref })),
    fc.constantFrom(...references).map(($ref) => ({ allOf: [{ $ref }, object({ w: STRING })] })),
  );
  // Each schema lists a key of its own, so the reply shows where each reference led.
  const listing = (key) => member.map((next) => object({ [key]: STRING, next }));
  const document = (key, $id, innerId = fc.constant({})) =>
    fc.tuple(listing(key), listing(`${key}Part`), innerId).map(([schema, part, id]) => ({
      ...$id,
      ...schema,
      definitions: { part: { ...id, ...part } },
    }));
  const main = fc
    .tuple(
      fc.constantFrom({}, { $id: 'a' }, { $id: 'main' }),
      document('main', {}, fc.constantFrom({}, { $id: 'inner' }, { $id: 'b' })),
    )
    .map(([id, schema]) => ({ ...id, ...schema }));
  const keys = ['main', 'a', 'b'].flatMap((key) => [key, `${key}Part`]);
  const record = Object.fromEntries([...keys, 'w'].map((key) => [key, key]));
  const payload = [1, 2, 3].reduce((next) => ({ ...record, next }), record);

  let written = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(document('a', { $id: 'a' }), document('b', { $id: 'b' })),
      main,
      async (shared, schema) => {
        const stock = await write([], shared, schema, payload);
        if (stock === 'refused') return;
        written++;
        expect(await write([jsonumFastify], shared, schema, payload)).toBe(stock);
      },
    ),
    { seed: 26, numRuns: 100 },
  );
  expect(written).toBeGreaterThan(20);
});
