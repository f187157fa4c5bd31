// One table of requests, sent to an application without the module and to one with it.

import { gzipSync } from 'node:zlib';
import { JsonumModule } from '@jsonum/nestjs';
import { describe, expect, test } from 'vitest';
import { PLATFORMS, serve } from './app.ts';
import { EchoController, lockWith } from './controller.ts';

const SMALL = '{"id":7,"a":[10.50,1e3],"b":"é😀"}';
const typed = (type) => ({ 'Content-Type': type });

const REQUESTS = [
  ...['echo', 'id', 'raw', 'res', 'passthrough', 'missing', 'locked', 'unknown'].map((path) => [
    `/${path}`,
    SMALL,
  ]),
  ...['broken', 'ordinary', 'text', 'nothing', 'file', 'events'].map((path) => [`/${path}`]),
  ['/echo', ''],
  ['/echo', '5'],
  ['/echo', 'null'],
  ['/echo', '{"id":'],
  ['/echo', `\uFEFF${SMALL}`],
  ['/echo', '{"__proto__":{"a":1}}'],
  ['/echo', '{"constructor":{"prototype":1}}'],
  ['/echo', `["${'x'.repeat(103_000)}"]`],
  ['/echo', gzipSync(SMALL), { 'Content-Encoding': 'gzip' }],
  ['/echo', Buffer.from(SMALL, 'utf16le'), typed('application/json; charset=utf-16le')],
  ['/echo', Buffer.from('["é"]', 'latin1'), typed('application/json; charset=iso-8859-1')],
  ['/raw', 'a=1&b[c]=2', typed('application/x-www-form-urlencoded')],
  ['/echo', SMALL, typed('text/plain')],
  ['/echo', SMALL, typed('application/vnd.api+json')],
];

describe.each(PLATFORMS)('on %s', (platform) => {
  const useParser = (app) =>
    platform === 'express'
      ? app.useBodyParser('json', { limit: 200_000, strict: false }).useBodyParser('text')
      : app.useBodyParser('application/json', { bodyLimit: 50 });

  test.each([
    ['no options', {}],
    ['rawBody', { rawBody: true }],
    ['bodyParser: false', { bodyParser: false }],
    ['useBodyParser', { setUp: useParser, rawBody: true }],
    ['useBodyParser alone', { setUp: useParser, bodyParser: false }],
  ])('%s', async (_, options) => {
    const app = { controllers: [EchoController], configure: lockWith({ locked: 1.5 }) };
    const stock = await serve(platform, app, options);
    const ours = await serve(platform, { ...app, imports: [JsonumModule.forRoot()] }, options);
    for (const request of REQUESTS) {
      const name = `${request[0]} ${`${request[1]}`.slice(0, 40)}`;
      expect(await ours(...request), name).toEqual(await stock(...request));
    }
    expect((await ours('/ordinary')).status).toBe(200);
  });
});
