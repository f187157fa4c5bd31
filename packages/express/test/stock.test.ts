// One table of requests, sent to an application with express.json() and to one with the adapter.

import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { jsonumExpress } from '@jsonum/express';
import express from 'express';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeError, IS_EXPRESS_4, listen } from './server.ts';

const SMALL = '{"a":[1,10.50,-0,1e3],"b":"é😀"}';
const ORDINARY = { a: [1.5, -0, undefined, Number.NaN], at: new Date(0), text: "<é&\u2028>$&$'" };

const OPTIONS = {
  default: undefined,
  loose: { strict: false },
  small: { limit: 20, inflate: false },
  typed: { type: ['application/*+json', 'text/plain'] },
  any: { type: () => true },
  utf16: { defaultCharset: 'utf-16le' },
  revived: {
    reviver(key, value) {
      if (key === 'bad') throw new TypeError('No bad keys');
      return typeof value === 'number' ? value * 2 : value;
    },
  },
  verified: {
    verify(_request, response, bytes, charset) {
      response.set('X-Seen', `${bytes.toString('hex')} ${charset}`);
      if (bytes.includes('forged')) throw new Error('Wrong signature');
    },
  },
};

const REPLIES = {
  json: (response) => response.json(ORDINARY),
  jsonp: (response) => response.jsonp(ORDINARY),
  send: (response) => response.send(ORDINARY),
  text: (response) => response.send('text'),
  bytes: (response) => response.send(Buffer.from('bytes')),
  boolean: (response) => response.send(true),
  null: (response) => response.json(null),
  nothing: (response) => response.json(),
  nothingp: (response) => response.jsonp(),
  string: (response) => response.json('text'),
  date: (response) => response.json(new Date(0)),
  once: (response) => {
    let calls = 0;
    response.json({ toJSON: () => ({ calls: ++calls, toJSON: () => 'twice' }) });
  },
  empty: (response) => response.status(204).json(ORDINARY),
  problem: (response) => response.status(422).type('application/problem+json').json({ a: 1 }),
  format: (response) => response.format({ json: () => response.send(ORDINARY) }),
  chained: (response) => response.json({ a: 1 }).end(),
  unwritable: (response) => response.json({ toJSON: () => decodeURI('%') }),
  ...(IS_EXPRESS_4 && {
    statusFirst: (response) => response.json(201, ORDINARY),
    statusLast: (response) => response.jsonp(ORDINARY, 201),
    statusSent: (response) => response.send(201, ORDINARY),
    statusAlone: (response) => response.send(404),
  }),
};

const SETTINGS = {
  plain: {},
  spaced: { 'json spaces': 2, 'json escape': true, 'jsonp callback name': 'call' },
  replaced: { 'json replacer': (key, value) => (key === 'at' ? undefined : value) },
  listed: { 'json replacer': ['a'], 'json spaces': '\t', etag: false },
};

function createApp(json) {
  const app = express();
  const show = (request, response) => response.json({ body: request.body });
  for (const [name, options] of Object.entries(OPTIONS)) {
    const others = [express.urlencoded({ extended: true }), express.text()];
    app.use(`/${name}`, json(options), ...others, show);
  }
  app.use('/raw', express.raw({ type: 'application/json' }), json(), show);
  app.use('/text', express.text({ type: 'application/json' }), json(), show);
  app.use('/form', express.urlencoded({ extended: true }), json({ type: '*/*' }), show);
  app.use('/twice', json({ limit: 100 }), json({ limit: 1 }), express.json(), show);
  app.use(json());
  for (const [name, settings] of Object.entries(SETTINGS)) {
    const child = express();
    for (const [setting, value] of Object.entries(settings)) child.set(setting, value);
    child.get('/:reply', (request, response) => REPLIES[request.params.reply](response));
    app.use(`/${name}`, child);
  }
  return app.use(describeError);
}

const servers = {};
beforeAll(async () => {
  servers.stock = await listen(createApp(express.json));
  servers.ours = await listen(createApp(jsonumExpress));
});
afterAll(() => {
  for (const server of Object.values(servers)) server.close();
});

async function expectSame(...request) {
  const stock = await servers.stock.send(...request);
  expect(await servers.ours.send(...request)).toEqual(stock);
  return stock;
}

const typed = (type) => ({ 'Content-Type': type });
const charset = (name) => typed(`application/json; charset=${name}`);
const encoded = (name) => ({ 'Content-Encoding': name });
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

const BODIES = [
  ['an object', SMALL],
  ['an array', '[1]'],
  ['chunks', SMALL, { 'Transfer-Encoding': 'chunked' }],
  ['white space first', ` \n${SMALL}`],
  ['a byte-order mark', `\uFEFF${SMALL}`],
  ['two byte-order marks', `\uFEFF\uFEFF${SMALL}`],
  ['no body', undefined],
  ['an empty body', ''],
  ['only white space', ' '],
  ['a number', '5'],
  ['a string', '"a"'],
  ['null', 'null'],
  ['a cut-off object', '{"id":'],
  ['a trailing comma', '[1,]'],
  ['a trailing comma after white space', ' [1,]'],
  ['a bare NaN', '[NaN]'],
  ['HTML', '<html>'],
  ['repeated keys', '{"a":1,"a":2}'],
  ['__proto__', '{"__proto__":{"a":1},"constructor":{"prototype":1}}'],
  ['what a reviver or verify refuses', '{"bad":"forged"}'],
  ['too much', `["${'x'.repeat(102_400)}"]`],
  ['gzip', gzipSync(SMALL), encoded('gzip')],
  ['empty gzip', gzipSync(''), encoded('gzip')],
  ['too much gzip', gzipSync(`["${'x'.repeat(200_000)}"]`), encoded('gzip')],
  ['broken gzip', SMALL, encoded('gzip')],
  ['deflate', deflateSync(SMALL), encoded('deflate')],
  ['brotli', brotliCompressSync(SMALL), encoded('br')],
  ['an unknown encoding', SMALL, encoded('zip')],
  ['UTF-8 in capitals', SMALL, typed('Application/JSON; charset=UTF-8')],
  ['invalid UTF-8', Buffer.from('["é"]', 'latin1')],
  ['Latin-1', Buffer.from('["é"]', 'latin1'), charset('iso-8859-1')],
  ['UTF-16LE', Buffer.from(SMALL, 'utf16le'), charset('utf-16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${SMALL}`, 'utf16le').swap16(), charset('utf-16')],
  ['undeclared UTF-16', Buffer.from(SMALL, 'utf16le')],
  ['UTF-32', utf32('[1]'), charset('utf-32le')],
  ['UTF-7', '["+AOk-"]', charset('utf-7')],
  ['an unknown charset', '[1]', charset('utf-99')],
  ['a form', 'a=1&b[c]=2', typed('application/x-www-form-urlencoded')],
  ['plain text', SMALL, typed('text/plain')],
  ['a +json type', SMALL, typed('application/vnd.api+json')],
  ['another type', SMALL, typed('application/octet-stream')],
];

test.each(BODIES)('a request with %s', async (_, body, headers) => {
  for (const name of [...Object.keys(OPTIONS), 'raw', 'text', 'form', 'twice'])
    await expectSame(`/${name}`, body, headers);
});

test('the table reaches each kind of answer', async () => {
  const replies = BODIES.map(([, body, headers]) => servers.ours.send('/verified', body, headers));
  const statuses = new Set((await Promise.all(replies)).map(({ status }) => status));
  expect([...statuses].sort()).toEqual([200, 400, 403, 413, 415]);
});

test.each(Object.keys(REPLIES))('the reply %s', async (reply) => {
  for (const name of Object.keys(SETTINGS)) {
    const path = `/${name}/${reply}`;
    const { headers } = await expectSame(path);
    await expectSame(`${path}?callback=a.b<c&call=d&call=e`);
    await expectSame(path, undefined, {}, 'HEAD');
    await expectSame(path, undefined, { 'If-None-Match': headers.etag ?? '' });
  }
});

test('a wrong option of express.json fails at set-up', () => {
  expect(() => jsonumExpress({ verify: 'yes' })).toThrow('option verify must be function');
});
