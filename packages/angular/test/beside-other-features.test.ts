// The interceptor beside the other features of Angular's HTTP client.

import '@angular/compiler';
import * as http from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  ApplicationRef,
  createEnvironmentInjector,
  PLATFORM_ID,
  TransferState,
} from '@angular/core';
import { jsonumInterceptor } from '@jsonum/angular';
import { int64, stringify } from '@jsonum/core';
import { catchError, filter, firstValueFrom, lastValueFrom, of, retry, tap } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApp, startServer } from './app.ts';

const { HttpClient, provideHttpClient, withFetch, withInterceptors } = http;
const { origin, reply, requests } = await startServer();
const id = 512281913614499841n;

const provide = (...interceptors) => provideHttpClient(withFetch(), withInterceptors(interceptors));
const clientWith = (...interceptors) => createApp(provide(...interceptors)).get(HttpClient);

function recorder(seen) {
  const recordResponse = ({ type, body }) =>
    type === http.HttpEventType.Response && seen.push(body);
  return (request, next) => {
    seen.push(request.body);
    return next(request.clone({ setHeaders: { 'X-Seen': '1' } })).pipe(tap(recordResponse));
  };
}

test('shows values to the interceptors before it, and text to those after it', async () => {
  const [before, after] = [[], []];
  const client = clientWith(recorder(before), jsonumInterceptor(), recorder(after));
  expect(await lastValueFrom(client.post(origin, { id }))).toEqual({ id });
  expect(before).toEqual([{ id }, { id }]);
  expect(after).toEqual([`{"id":${id}}`, `{"id":${id}}`]);
});

test('shows values to class interceptors that are provided before it', async () => {
  const seen = [];
  const intercept = (request, next) => recorder(seen)(request, (sent) => next.handle(sent));
  const app = createApp(
    provideHttpClient(
      withFetch(),
      http.withInterceptorsFromDi(),
      withInterceptors([jsonumInterceptor()]),
    ),
    { provide: http.HTTP_INTERCEPTORS, useValue: { intercept }, multi: true },
  );
  await lastValueFrom(app.get(HttpClient).post(origin, { id }));
  expect(seen).toEqual([{ id }, { id }]);
});

test('resends the same digits for an interceptor that retries', async () => {
  const client = clientWith((request, next) => next(request).pipe(retry(1)), jsonumInterceptor());
  await expect(lastValueFrom(client.put(`${origin}/?status=503`, { id }))).rejects.toMatchObject({
    error: { id },
  });
  expect(requests.slice(-2).map(({ body }) => body)).toEqual([`{"id":${id}}`, `{"id":${id}}`]);
});

test('lets other interceptors catch a value that does not fit, and leaves no task pending', async () => {
  const recover = (request, next) =>
    next(request).pipe(catchError(({ code }) => of(new http.HttpResponse({ body: code }))));
  const app = createApp(provide(recover, jsonumInterceptor({ fields: { id: int64() } })));
  expect(await lastValueFrom(app.get(HttpClient).post(origin, { id: 'x' }))).toBe('not_a_number');
  expect(await firstValueFrom(app.get(ApplicationRef).isStable.pipe(filter(Boolean)))).toBe(true);
});

test('passes on a value that a later interceptor answers with', async () => {
  const body = { id };
  const client = clientWith(jsonumInterceptor(), () => of(new http.HttpResponse({ body })));
  expect(await lastValueFrom(client.get(origin))).toBe(body);
});

test('parses once where a child injector and its parent both have it', async () => {
  const providers = provideHttpClient(
    withInterceptors([jsonumInterceptor()]),
    http.withRequestsMadeViaParent(),
  );
  const child = createEnvironmentInjector([providers], createApp(provide(jsonumInterceptor())));
  expect(await lastValueFrom(child.get(HttpClient).post(origin, [id]))).toEqual([id]);
  expect(await lastValueFrom(child.get(HttpClient).get(reply(`"${id}"`)))).toBe(`${id}`);
});

test.each([
  ['text', stringify({ id }), { id }],
  ['an object', { id: 5 }, { id: 5 }],
  ['nothing', null, null],
])('reads %s flushed by HttpTestingController', async (_name, flushed, expected) => {
  const app = createApp(provide(jsonumInterceptor()), provideHttpClientTesting());
  const result = lastValueFrom(app.get(HttpClient).post('/orders', { id }));
  const call = app.get(HttpTestingController).expectOne('/orders');
  expect(call.request.body).toBe(`{"id":${id}}`);
  call.flush(flushed);
  expect(await result).toEqual(expected);
});

test('leaves a JSONP request as it is', async () => {
  const app = createApp(provide(jsonumInterceptor()), provideHttpClientTesting());
  const result = lastValueFrom(app.get(HttpClient).jsonp('/orders', 'callback'));
  app.get(HttpTestingController).expectOne({ method: 'JSONP' }).flush('no JSON');
  expect(await result).toBe('no JSON');
});

test('carries exact numbers from the server to the browser in the transfer cache', async () => {
  const render = (...providers) =>
    createApp(provide(jsonumInterceptor()), http.ɵwithHttpTransferCache({}), ...providers);
  const load = (app) => lastValueFrom(app.get(HttpClient).get(reply(`{"id":${id}}`)));
  onTestFinished(() => vi.unstubAllGlobals());

  vi.stubGlobal('ngServerMode', true);
  const server = render({ provide: PLATFORM_ID, useValue: 'server' });
  expect(await load(server)).toEqual({ id });
  const page = server.get(TransferState).toJson();

  vi.stubGlobal('ngServerMode', false);
  const script = { tagName: 'SCRIPT', textContent: page };
  vi.stubGlobal('document', { getElementById: () => script });
  const browser = render({ provide: PLATFORM_ID, useValue: 'browser' });
  const count = requests.length;
  expect(await load(browser)).toEqual({ id });
  expect(requests).toHaveLength(count);
});

test.runIf(http.httpResource)('gives httpResource exact values and errors', async () => {
  const injector = createApp(provide(jsonumInterceptor()));
  const found = http.httpResource(() => ({ url: origin, method: 'POST', body: { id } }), {
    injector,
  });
  const missing = http.httpResource(() => reply(`{"id":${id}}`, 404), { injector });
  await injector.get(ApplicationRef).whenStable();
  expect(found.value()).toEqual({ id });
  expect(missing.error()).toMatchObject({ status: 404, error: { id } });
});
