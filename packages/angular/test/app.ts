import '@angular/compiler';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { DOCUMENT, XhrFactory } from '@angular/common';
import * as http from '@angular/common/http';
import * as core from '@angular/core';
import { afterAll, onTestFinished } from 'vitest';
import XMLHttpRequest from 'xhr2';

export const BACK_ENDS = [
  ['fetch', [http.withFetch()]],
  ['XHR', http.withXhr ? [http.withXhr()] : []],
];

const zoneless =
  core.provideZonelessChangeDetection ?? core.provideExperimentalZonelessChangeDetection;

/** The root injector of an application with no page. Like Angular's server, it takes XHR from xhr2. */
export function createApp(...providers) {
  const injector = core.createEnvironmentInjector(
    [
      { provide: core.ɵINJECTOR_SCOPE, useValue: 'root' },
      { provide: core.PLATFORM_ID, useValue: 'browser' },
      { provide: core.ErrorHandler, useClass: core.ErrorHandler },
      { provide: DOCUMENT, useValue: { cookie: '' } },
      { provide: XhrFactory, useValue: { build: () => new XMLHttpRequest() } },
      zoneless(),
      ...providers,
    ],
    core.Injector.NULL,
  );
  onTestFinished(() => injector.destroy());
  return injector;
}

/** Answers with the `body` and `status` of the query, or else with the body it was sent. */
export async function startServer() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const body = (await buffer(request)).toString();
    const { accept, 'content-type': type } = request.headers;
    requests.push({ method: request.method, accept, type, body });
    if (pathname === '/drop') return request.socket.destroy();
    response.writeHead(Number(query.get('status') ?? 200), { 'X-Trace': 'abc' });
    if (pathname === '/endless') response.on('close', () => server.emit('left')).write('[');
    else response.end(query.get('body') ?? body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  const reply = (body, status = 200) => `${origin}/?${new URLSearchParams({ body, status })}`;
  return { server, origin, reply, requests };
}
