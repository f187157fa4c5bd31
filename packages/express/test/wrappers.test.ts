// Code that stands between the handler and Express's own res.json, and calls JSON.stringify itself.

import { createJsonum, float, JsonNumber } from '@jsonum/core';
import { jsonumExpress } from '@jsonum/express';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIG, echo, ID, serve } from './server.ts';

const QUOTED = BIG.replace(/\d[\d.]+/g, '"$&"');

const bySettings = ({ app }, value) =>
  JSON.stringify(value, app.get('json replacer'), app.get('json spaces'));

const wrapJson = (around) => (_request, response, next) => {
  const json = response.json.bind(response);
  response.json = (value) => around(response, value, json);
  next();
};
const passThrough = wrapJson((_response, value, json) => json(value));

describe("an application's own response.json", () => {
  const lengthOf = (text) => ({ 'Content-Length': Buffer.byteLength(text) });

  test.each([
    ['calls send', BIG, (response, text) => response.send(text)],
    ['calls end', BIG, (response, text) => response.end(text)],
    ['sets the length', BIG, (response, text) => response.set(lengthOf(text)).end(text)],
    ['sends its headers first', BIG, (response, text) => response.writeHead(200).end(text)],
    [
      'promises a length',
      QUOTED,
      (response, text) => response.writeHead(200, lengthOf(text)).end(text),
    ],
    ['sends bytes', QUOTED, (response, text) => response.send(Buffer.from(text))],
    ['calls write', QUOTED, (response, text) => response.write(text, () => response.end())],
  ])('that %s gives the JSON, with every digit', async (_, expected, finish) => {
    const app = express().use(jsonumExpress(), echo);
    app.response.json = function json(value) {
      return finish(this, bySettings(this, value));
    };
    const send = await serve(app);
    expect((await send('/', BIG)).text).toBe(expected);
    expect((await send('/', '{"":{"":[1.5]}}')).text).toBe('{"":{"":[1.5]}}');
  });

  test("still runs when it is put on Express's own prototype", async () => {
    const stock = express.response.json;
    onTestFinished(() => {
      express.response.json = stock;
    });
    express.response.json = function json(data) {
      return stock.call(this, { data });
    };
    expect((await (await serve(jsonumExpress(), echo))('/', BIG)).text).toBe(`{"data":${BIG}}`);
  });
});

describe('a logger that uses the json replacer setting', () => {
  async function exchange(handlers, body, settings = {}) {
    const lines = [];
    const logger = wrapJson((response, value, json) => {
      lines.push(bySettings(response, value), bySettings(response, { sent: [value] }));
      return json(value);
    });
    const app = express().use(...handlers(logger), echo);
    for (const [name, value] of Object.entries(settings)) app.set(name, value);
    return { lines, reply: await (await serve(app))('/', body) };
  }

  test.each([
    {},
    { 'json spaces': 2, 'json escape': true },
    { 'json replacer': (key, value) => (key === 'secret' ? undefined : value) },
    { 'json replacer': ['a', 'sent'] },
  ])('logs and replies as on stock Express, with settings %$', async (settings) => {
    const body = '{"a":[1.5,"<b>"],"secret":"x"}';
    const stock = await exchange((logger) => [logger, express.json()], body, settings);
    expect(stock.reply.status).toBe(200);
    expect(await exchange((logger) => [logger, jsonumExpress()], body, settings)).toEqual(stock);
    expect(await exchange((logger) => [jsonumExpress(), logger], body, settings)).toEqual(stock);
  });

  test('above the adapter, logs long numbers in quotes and leaves the reply exact', async () => {
    const { lines, reply } = await exchange((logger) => [logger, jsonumExpress()], BIG);
    expect([reply.text, ...lines]).toEqual([BIG, QUOTED, `{"sent":[${QUOTED}]}`]);
  });
});

describe.each([
  ['alone', []],
  ['under a wrapper', [passThrough]],
])('%s', (_, above) => {
  class Money {
    toString = () => '0.10';
    toJSON = () => 'rounded';
  }

  describe.each(['json', 'jsonp'])('res.%s', (method) => {
    const reply = async (value, options?, path = '/') => {
      const handler = (_request, response) => response[method](value);
      return (await (await serve(...above, jsonumExpress(options), handler))(path)).text;
    };

    test.each([
      ['a string', () => 'text', '"text"'],
      ['a bigint', () => BigInt(ID), ID],
      ['an object', () => ({ id: BigInt(ID) }), `{"id":${ID}}`],
      ['its own object', (root) => root, '{}'],
      ['nothing', () => undefined, ''],
    ])("calls a root's toJSON once, when it gives %s", async (_, convert, expected) => {
      let calls = 0;
      const root = { toJSON: () => ++calls && convert(root) };
      expect([await reply(root), calls]).toEqual([expected, 1]);
    });

    test('writes a root that is a number as one', async () => {
      expect(await reply(new JsonNumber('10.50'))).toBe('10.50');
      expect(await reply(new Money(), { numberClasses: [Money] })).toBe('0.10');
    });

    test('follows the options, and leaves a string of the same digits a string', async () => {
      const value = { mass: 2, id: BigInt(ID), code: ID, 2: Number.NaN, end: '\u2028$&' };
      const options = { fields: { mass: float() }, sortKeys: true, nonFinite: 'bare' };
      const text = `{"2":NaN,"code":"${ID}","end":"\u2028$&","id":${ID},"mass":2.0}`;
      expect(await reply(value, options)).toBe(text);
      if (method === 'jsonp')
        expect(await reply(value, options, '/?callback=f')).toContain(
          `f(${text.replace('\u2028', '\\u2028')});`,
        );
    });
  });

  test("the adapter works with jsonum in the global JSON's place", async () => {
    const { parse, stringify } = JSON;
    onTestFinished(() => void Object.assign(JSON, { parse, stringify }));
    Object.assign(JSON, createJsonum());
    const send = await serve(...above, jsonumExpress(), echo);
    expect([(await send('/', BIG)).text, (await send('/', ` ${BIG}`)).text]).toEqual([BIG, BIG]);
    expect((await send('/', '{"id":')).status).toBe(400);
  });
});
