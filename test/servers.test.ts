// Runs the very set-up that docs/servers.md tells users to copy, beside a server without it.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { JsonNumber, parse, stringify } from '@jsonum/core';
import express from 'express';
import Fastify from 'fastify';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const page = readFileSync(new URL('../docs/servers.md', import.meta.url), 'utf8');
const BIG = '{"id":512281913614499841,"total":1234567890123456789012345678.1234,"name":"é"}';
const ORDINARY = { a: [1.5, null, undefined, Number.NaN], at: new Date(0), text: '<é\u2028>' };

/** The value of `name` after the first block under the heading has run. */
function fromDocs(heading, name) {
  const block = page.split(`## ${heading}\n`)[1].split('```')[1];
  const code = block.replace(/^(js|import .*)$/gm, '');
  const scope = { express, Fastify, parse, stringify };
  return new Function(...Object.keys(scope), `${code}; return ${name}`)(...Object.values(scope));
}

function cyclic() {
  const value = { self: {} };
  value.self = value;
  return value;
}

async function startExpress(app) {
  app.set('env', 'test').use(express.urlencoded(), express.text());
  app.post('/echo', (request, response) => response.json({ body: request.body }));
  app.post('/ordinary', (_, response) => response.send(ORDINARY));
  app.post('/text', (_, response) => response.send('text'));
  app.post('/none', (_, response) => response.status(204).json());
  app.post('/problem', (_, response) =>
    response.status(422).type('application/problem+json').json({ a: 1 }),
  );
  app.post('/cyclic', (_, response) => response.json(cyclic()));
  app.post('/missing', (request, response) => response.status(404).json(request.body));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

async function startFastify(app) {
  const object = (properties) => ({ type: 'object', properties });
  app.post('/echo', async (request) => ({ body: request.body }));
  app.post('/ordinary', async () => ORDINARY);
  app.post('/text', async () => 'text');
  app.post('/none', (_, reply) => reply.code(204).send());
  app.post('/problem', (_, reply) =>
    reply.code(422).type('application/problem+json').send({ a: 1 }),
  );
  app.post('/cyclic', async () => cyclic());
  app.post('/missing', (request, reply) => reply.code(404).send(request.body));
  const response = { 200: object({ id: { type: 'integer' } }) };
  app.post('/filtered', { schema: { response } }, async (request) => request.body);
  const body = object({ id: { type: 'integer' }, total: { type: 'number' } });
  app.post('/checked', { schema: { body } }, async (request) => request.body);
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
}

async function post(server, path, body, headers = {}) {
  const response = await fetch(server.url + path, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body,
  });
  return {
    status: response.status,
    type: response.headers.get('Content-Type'),
    text: await response.text(),
  };
}

describe.each([
  ['Express', startExpress, () => express().use(express.json())],
  ['Fastify', startFastify, () => Fastify()],
])('%s', (name, start, createStock) => {
  const servers = {};
  beforeAll(async () => {
    servers.ours = await start(fromDocs(name, 'app'));
    servers.stock = await start(createStock());
  });
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.close())));

  test.each(['application/json', 'Application/JSON; charset=UTF-8'])(
    '%s is exact both ways',
    async (type) => {
      const { text } = await post(servers.ours, '/echo', BIG, { 'Content-Type': type });
      expect(text).toBe(`{"body":${BIG}}`);
    },
  );

  test('an error reply is exact', async () => {
    expect(await post(servers.ours, '/missing', BIG)).toMatchObject({ status: 404, text: BIG });
  });

  test.each([
    ['/ordinary', '{}'],
    ['/text', '{}'],
    ['/none', '{}'],
    ['/problem', '{}'],
    ['/echo', ''],
    ['/echo', '\uFEFF{"a":10.50}'],
    ['/echo', '{"__proto__":{"a":1}}'],
    ['/echo', BIG, 'text/plain'],
    ['/echo', 'a=1', 'application/x-www-form-urlencoded'],
    ['/echo', BIG, 'application/octet-stream'],
  ])('%s with %j is as without the set-up', async (path, body, type = 'application/json') => {
    const send = (server) => post(server, path, body, { 'Content-Type': type });
    expect(await send(servers.ours)).toEqual(await send(servers.stock));
  });

  test.each([
    ['malformed', '{"id":', 400],
    ['too deep', '['.repeat(1001) + ']'.repeat(1001), 400],
    ['far too deep', '['.repeat(40_000) + ']'.repeat(40_000), 400],
    ['too long a number', `[${'1'.repeat(10_001)}]`, 400],
    ['Latin-1', Buffer.from(BIG, 'latin1'), 400],
    ['UTF-16', Buffer.from(BIG, 'utf16le'), name === 'Express' ? 200 : 400],
    ['a single value', '512281913614499841', 200],
    ['too large', `"${'x'.repeat(1_050_000)}"`, 413],
  ])('a body that is %s', async (_, body, status) => {
    expect((await post(servers.ours, '/echo', body)).status).toBe(status);
  });

  test('a declared charset does not make other bytes pass', async () => {
    const headers = { 'Content-Type': 'application/json; charset=iso-8859-1' };
    expect((await post(servers.ours, '/echo', Buffer.from(BIG, 'latin1'), headers)).status).toBe(
      400,
    );
  });

  test('a reply that cannot be written is a 500', async () => {
    expect((await post(servers.ours, '/cyclic', '{}')).status).toBe(500);
  });

  if (name === 'Express') {
    test('a compressed body is read', async () => {
      const { text } = await post(servers.ours, '/echo', gzipSync(BIG), {
        'Content-Encoding': 'gzip',
      });
      expect(text).toBe(`{"body":${BIG}}`);
    });
  }

  if (name === 'Fastify') {
    test('schemas still filter and check', async () => {
      expect((await post(servers.ours, '/filtered', BIG)).text).toBe('{"id":512281913614499841}');
      for (const body of ['{"id":512281913614499841}', '{"total":1e400}']) {
        expect((await post(servers.ours, '/checked', body)).status).toBe(400);
      }
    });
  }

  test('the fetch helper talks to it', async () => {
    const postJson = fromDocs('`fetch`', 'postJson');
    const body = { id: 2n ** 64n, total: new JsonNumber('1e400') };
    expect(await postJson(`${servers.ours.url}/echo`, body)).toStrictEqual({ body });
    expect(await postJson(`${servers.ours.url}/none`, body)).toBeUndefined();
    await expect(postJson(`${servers.ours.url}/missing`, body)).rejects.toThrow('HTTP 404');
  });
});
