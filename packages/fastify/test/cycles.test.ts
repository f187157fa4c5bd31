// Bodies that contain themselves, as a reviver, a hook or @fastify/multipart makes them.

import { expect, test } from 'vitest';
import { array, ID, INT64, object, serve } from './server.ts';

/** Gives each child its parent, twice. */
function link(node) {
  for (const child of node?.children ?? []) Object.assign(child, { parent: node, owner: node });
  return node;
}

test.each([
  ['a reviver', { reviver: (_key, value) => link(value) }, {}],
  ['a hook', {}, { preValidation: async ({ body }) => void link(body) }],
])('one from %s is validated and typed', async (_name, options, hooks) => {
  // Ajv stops at the first branch, but the types of the second go on for ever.
  const parent = { anyOf: [{ type: 'object' }, { $ref: 'tree#' }] };
  const tree = object({
    id: INT64,
    children: array(object({ id: INT64, parent, owner: parent }, { isLinked: true })),
  });
  const isLinked = (_schema, child) => child.parent.children[0] === child && child.id === ID;
  const ajv = { customOptions: { keywords: [{ keyword: 'isLinked', validate: isLinked }] } };
  const handler = async ({ body }) => [body.id, body.children[0].id, typeof body.id];
  const declare = (app) =>
    app
      .addSchema({ $id: 'tree', ...tree })
      .post('/', { schema: { body: { $ref: 'tree#' } }, ...hooks }, handler);
  const send = await serve(declare, options, { ajv });
  expect((await send('/', `{"children":[{"id":${ID}}],"id":1e18}`)).text).toBe(
    `[${10n ** 18n},${ID},"bigint"]`,
  );
});
