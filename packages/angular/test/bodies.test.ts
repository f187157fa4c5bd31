import '@angular/compiler';
import { once } from 'node:events';
import {
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  HttpParams,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { jsonumInterceptor } from '@jsonum/angular';
import { float, int64, JsonNumber, JsonNumberError, JsonSyntaxError } from '@jsonum/core';
import { filter, firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, createApp, startServer } from './app.ts';

const { server, origin, reply, requests } = await startServer();
const id = 512281913614499841n;
const ORDER = `{"id":${id},"total":12345678901234567890.50}`;
const order = { id, total: new JsonNumber('12345678901234567890.50') };

/** The last value of a call, or its error. */
const outcome = (call) => lastValueFrom(call).catch((error) => error);

async function received(call) {
  await outcome(call);
  return requests.at(-1);
}

describe.each(BACK_ENDS)('the %s back end', (name, features) => {
  const clientWith = (...interceptors) =>
    createApp(provideHttpClient(...features, withInterceptors(interceptors))).get(HttpClient);
  const client = (options) => clientWith(jsonumInterceptor(options));

  test.each([
    [ORDER, order],
    [`${id}`, id],
    [`"${id}"`, `${id}`],
    [`)]}',\n${ORDER}`, order],
    [`)]}'\n${ORDER}`, order],
  ])('reads %j in a response and in an error', async (body, expected) => {
    expect(await outcome(client().get(reply(body)))).toStrictEqual(expected);
    const failure = await outcome(client().get(reply(body, 409)));
    expect(failure).toBeInstanceOf(HttpErrorResponse);
    expect(failure.error).toStrictEqual(expected);
  });

  test('gives what Angular gives where no number is at stake', async () => {
    const [ours, stock] = [client(), clientWith()];
    const shown = ({ headers, ...response }) => ({ ...response, trace: headers.get('X-Trace') });
    for (const body of ['', `)]}',\n`, '{"a":[1.5]}', 'null', '0', 'false', '""', '"text"']) {
      for (const status of [200, 204, 404]) {
        const call = (http) => outcome(http.get(reply(body, status), { observe: 'response' }));
        const expected = await call(stock);
        const actual = await call(ours);
        expect(actual.constructor).toBe(expected.constructor);
        expect(shown(actual)).toStrictEqual(shown(expected));
      }
    }
  });

  test.each(['<html>', ' ', '{"a":'])("gives Angular's error for the body %j", async (body) => {
    const { message, error } = await outcome(clientWith().get(reply(body, 201)));
    const failure = await outcome(client().get(reply(body, 201)));
    expect(failure).toBeInstanceOf(HttpErrorResponse);
    expect(failure).toMatchObject({ message, status: 201, ok: false });
    expect(failure.error).toBeInstanceOf(error.constructor);
    expect(failure.error.text).toBe(body);
    expect(failure.error.error).toBeInstanceOf(JsonSyntaxError);
  });

  test.each([
    ['{"id":"x"}', 'not_a_number'],
    ['1'.repeat(10_001), 'number_too_long'],
  ])('fails the call for a body that does not fit (%#)', async (text, code) => {
    const failure = await outcome(client({ fields: { id: int64() } }).post(origin, text));
    expect(failure).toBeInstanceOf(HttpErrorResponse);
    expect(failure).toMatchObject({ status: 200, error: { text, error: { code } } });
  });

  test.each([
    ['{"id":5}', { id: 5n }],
    [`{"id":"unknown","trace":${id}}`, { id: 'unknown', trace: id }],
    ['<html>', '<html>'],
  ])('keeps the HTTP error whose body is %s', async (body, error) => {
    const failure = await outcome(client({ fields: { id: int64() } }).get(reply(body, 502)));
    expect(failure.message).toMatch(/^Http failure response for .*: 502/);
    expect(failure.error).toStrictEqual(error);
  });

  test('passes on a failure of the network', async () => {
    const expected = await outcome(clientWith().get(`${origin}/drop`));
    const failure = await outcome(client().get(`${origin}/drop`));
    expect(failure).toMatchObject({ status: 0, message: expected.message });
    expect(failure.error.constructor).toBe(expected.error.constructor);
  });

  test('leaves other response types alone, and still writes their requests', async () => {
    expect(await outcome(client().post(origin, order, { responseType: 'text' }))).toBe(ORDER);
    const bytes = await outcome(client().post(origin, order, { responseType: 'arraybuffer' }));
    expect(Buffer.from(bytes).toString()).toBe(ORDER);
    const failure = await outcome(client().get(reply(ORDER, 500), { responseType: 'text' }));
    expect(failure.error).toBe(ORDER);
  });

  test.each([
    [order, ORDER],
    [[id], `[${id}]`],
    [id, `${id}`],
    [order.total, order.total.text],
  ])('writes %o as JSON', async (value, body) => {
    const type = 'application/json';
    expect(await received(client().put(origin, value))).toMatchObject({ type, body });
    expect(await received(client().delete(origin, { body: value }))).toMatchObject({ type, body });
  });

  test("keeps the caller's content type, however its name is spelt", async () => {
    const type = 'application/merge-patch+json';
    const call = client().patch(origin, order, { headers: { 'content-type': type } });
    expect(await received(call)).toMatchObject({ type, body: ORDER });
  });

  test('sends every other body as Angular does', async () => {
    const [ours, stock] = [client(), clientWith()];
    const bodies = [
      ...[null, undefined, '', ` ${ORDER}`, 0, 1.5, NaN, true, { when: new Date(0) }],
      new HttpParams({ fromObject: { id } }),
      new TextEncoder().encode('bytes').buffer,
      // xhr2 cannot send these.
      ...(name === 'fetch'
        ? [new URLSearchParams({ a: 1 }), new Blob([ORDER], { type: 'application/json' })]
        : []),
    ];
    for (const headers of [{}, { 'Content-Type': 'application/merge-patch+json' }]) {
      for (const body of bodies) {
        const expected = await received(stock.patch(origin, body, { headers }));
        const actual = await received(ours.patch(origin, body, { headers }));
        expect(actual).not.toBe(expected);
        expect(actual).toEqual(expected);
      }
    }
  });

  test('sends nothing when a value does not fit its type', async () => {
    const count = requests.length;
    const error = await outcome(client({ fields: { id: int64() } }).post(origin, { id: 1.5 }));
    expect(error).toBeInstanceOf(JsonNumberError);
    expect(error.path).toEqual(['id']);
    expect(requests).toHaveLength(count);
  });

  test('asks for the fields of each body, with calls interleaved', async () => {
    const asked = [];
    const byPath = { '/ids': { n: int64() }, '/weights': { n: float() } };
    const http = client({
      fields(exchange) {
        asked.push(exchange);
        return byPath[new URL(exchange.url).pathname];
      },
    });
    const post = (path) => outcome(http.post(origin + path, { n: 2 }, { params: { page: 1 } }));
    expect(await Promise.all(['/ids', '/weights', '/'].map(post))).toEqual([
      { n: 2n },
      { n: 2 },
      { n: 2 },
    ]);
    const bodies = requests.slice(-3).map(({ body }) => body);
    expect(bodies.sort()).toEqual(['{"n":2.0}', '{"n":2}', '{"n":2}']);
    expect(asked.filter(({ url }) => url.endsWith('/ids'))).toEqual([
      { method: 'POST', url: `${origin}/ids` },
      { method: 'POST', url: `${origin}/ids`, status: 200 },
    ]);
  });

  test('reports progress as Angular does', async () => {
    const options = { observe: 'events', reportProgress: true };
    const eventsOf = (http) => lastValueFrom(http.get(reply(ORDER), options).pipe(toArray()));
    const [ours, stock] = [await eventsOf(client()), await eventsOf(clientWith())];
    const kinds = (events) => [...new Set(events.map(({ type }) => type))];
    const progress = (events) => events.findLast(({ loaded }) => loaded !== undefined);
    expect(kinds(ours)).toEqual(kinds(stock));
    expect(progress(ours)).toEqual({ ...progress(stock), loaded: ORDER.length });
    expect(ours.at(-1).body).toStrictEqual(order);
  });

  test('closes the connection when the caller unsubscribes', async () => {
    const left = once(server, 'left');
    const events = client().get(`${origin}/endless`, { observe: 'events', reportProgress: true });
    await firstValueFrom(events.pipe(filter(({ type }) => type === HttpEventType.ResponseHeader)));
    await expect(left).resolves.toEqual([]);
  });
});

test('checks its options at set-up', () => {
  expect(() => jsonumInterceptor({ intgers: 'string' })).toThrow('Unknown option "intgers"');
});

test('says to call it, where it is listed without the call', async () => {
  const app = createApp(provideHttpClient(withInterceptors([jsonumInterceptor])));
  expect((await outcome(app.get(HttpClient).get(origin))).message).toMatch(/^Call jsonumInt/);
});
