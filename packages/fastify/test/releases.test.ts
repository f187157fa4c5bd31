// A release of Fastify that lacks a private name stops the start. Each case runs a copy of the real
// Fastify in which one name is changed as its source is loaded.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import { jsonumFastify } from '@jsonum/fastify';
import { expect, test } from 'vitest';
import { echo, ID, INT64, IS_FASTIFY_4, listen, object } from './server.ts';

const MAIN = createRequire(import.meta.url).resolve('fastify');

function fastifyWith(name, newName) {
  const modules = new Map();
  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const native = createRequire(file);
    const require = (id) => {
      const target = native.resolve(id);
      const isFastify = target.startsWith(dirname(MAIN) + sep) && id.startsWith('.');
      const isCopied =
        isFastify || /fast-json-stringify(-compiler)?[\\/](index|standalone)/.test(target);
      return isCopied && target.endsWith('.js') ? load(target) : native(id);
    };
    const source = readFileSync(file, 'utf8').replaceAll(name, newName);
    compileFunction(source, ['module', 'exports', 'require'])(module, module.exports, require);
    return module.exports;
  }
  return load(MAIN)({ forceCloseConnections: true }).register(jsonumFastify);
}

test.each([
  'fastify.options',
  'fastify.schemaController',
  'fastify.404ContextKey',
  'fastify.context',
  'fastify.replySerializerDefault',
  'params-schema',
  'body-schema',
  'querystring-schema',
  'headers-schema',
  'response-schema',
  'getParser',
  'asBuffer',
  'setupSerializer',
])('without %s', async (name) => {
  const app = fastifyWith(name, `${name}2`);
  const error = await app.ready().catch((error) => error);
  expect(error.message).toContain(`Fastify ${app.version}`);
  expect(error.message).toContain(name);
});

test.skipIf(IS_FASTIFY_4)('with other names for serializers', async () => {
  const app = fastifyWith(/\b(main|anonymous)(?=\b|\d)/g, 'other$1');
  const error = await app.ready().catch((error) => error);
  expect(error.message).toContain(`Fastify ${app.version} as installed, which lacks serializers`);
});

test('the name of the JSON parser, which a bundler may change, does not matter', async () => {
  const app = fastifyWith('defaultJsonParser', 'a');
  app.addContentTypeParser(
    'text/x-order',
    { parseAs: 'string' },
    app.getDefaultJsonParser('error', 'error'),
  );
  const send = await listen(app.post('/', { schema: { body: object({ id: INT64 }) } }, echo));
  const headers = { 'content-type': 'text/x-order' };
  expect((await send('/', `{"id":${ID}}`, { headers })).text).toBe(`{"id":${ID}}`);
});
