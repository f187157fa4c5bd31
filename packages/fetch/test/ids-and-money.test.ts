import { once } from 'node:events';
import { createServer } from 'node:http';
import { int64, stringify } from '@jsonum/core';
import { jsonumFetch, jsonumQuotingFetch } from '@jsonum/fetch';
import { afterAll, describe, expect, test } from 'vitest';
import { reply } from './cases.js';
import { answer } from './server.ts';

const server = createServer(answer);
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const origin = `http://127.0.0.1:${server.address().port}`;
const ID = '1874523698741256201';
const OPTIONS = { ids: true, money: ['amount'] };
const TEXT = `{"orderId":${ID},"parentId":0,"roleIds":[1,${ID}],"openId":"12345","amount":10.50}`;
const ORDER = { orderId: ID, parentId: 0, roleIds: [1, ID], openId: '12345', amount: '10.50' };

const put = (body, type = 'application/json') => ({
  method: 'PUT',
  headers: { 'Content-Type': type },
  body,
});
const sent = async (fetch, init) => (await (await fetch(`${origin}/fetch`, init)).json()).sent;

describe.each([jsonumFetch, jsonumQuotingFetch])('%o', (wrap) => {
  const read = async (options, text, query) =>
    (await wrap(options)(origin + reply(text, query))).json();

  test.each([200, 409])('reads a reply with the status %i', async (status) => {
    expect(await read(OPTIONS, TEXT, { status })).toEqual(ORDER);
  });

  test('reads a long integer under any name, and a fraction as JSON.parse does', async () => {
    const text = `{"ref":${ID},"rate":3.3333333333333333333}`;
    expect(await read({ ids: true }, text)).toEqual({ ...JSON.parse(text), ref: ID });
  });

  test('applies them beside fields that depend on the call, whose null wins', async () => {
    const fields = () => ({ amount: null, parentId: int64({ as: 'string' }) });
    const expected = { ...ORDER, parentId: '0', amount: 10.5 };
    expect(await read({ ...OPTIONS, fields }, TEXT)).toEqual(expected);
  });

  test.each([{ ids: 'yes' }, { ids: { aslo: [] } }, { money: 'amount' }, { id: true }])(
    'refuses %j at set-up',
    (options) => expect(() => wrap(options)).toThrow(TypeError),
  );
});

test('what jsonumFetch read goes back the same through stringify', async () => {
  expect(await sent(jsonumFetch(OPTIONS), put(stringify(ORDER, OPTIONS)))).toBe(TEXT);
});

describe('a request through jsonumQuotingFetch', () => {
  const quoting = jsonumQuotingFetch(OPTIONS);
  const json = JSON.stringify(ORDER);

  test.each([
    ['application/json', (text) => text],
    ['application/jsonl', (text) => `${text}\n${text}\n`],
    ['application/json-seq', (text) => `\x1e${text}\n`],
  ])('of the type %s has bare numbers again, and reads back', async (type, frame) => {
    expect(await sent(quoting, put(frame(json), type))).toBe(frame(TEXT));
    expect(await (await quoting(origin + reply(frame(TEXT), { type }))).text()).toBe(frame(json));
  });

  test('follows also, except and null in fields', async () => {
    const ids = { also: ['ref'], except: ['openId'] };
    const fetch = jsonumQuotingFetch({ ids, fields: { id: null } });
    const body = JSON.stringify({ id: ID, ref: ID, openId: ID, params: { id: ID }, note: ID });
    expect(await sent(fetch, put(body))).toBe(
      `{"id":"${ID}","ref":${ID},"openId":"${ID}","params":{"id":${ID}},"note":"${ID}"}`,
    );
  });

  test('takes a bare number as it is written', async () => {
    expect(await sent(quoting, put(TEXT))).toBe(TEXT);
  });
});
