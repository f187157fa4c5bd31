import '@angular/compiler';
import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { jsonumInterceptor } from '@jsonum/angular';
import { float } from '@jsonum/core';
import { lastValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, createApp, startServer } from './app.ts';

const { origin, reply, requests } = await startServer();
const ID = '1874523698741256201';
const TEXT = `{"orderId":${ID},"parentId":0,"roleIds":[1,${ID}],"openId":"12345","amount":10.50}`;
const ORDER = { orderId: ID, parentId: 0, roleIds: [1, ID], openId: '12345', amount: '10.50' };

const failure = (call) => lastValueFrom(call).then(expect.unreachable, (error) => error);

async function sent(call) {
  await lastValueFrom(call);
  return requests.at(-1).body;
}

describe.each(BACK_ENDS)('on the %s back end', (_name, backEnd) => {
  function client(options) {
    const exact = jsonumInterceptor({ ids: true, money: ['amount'], ...options });
    return createApp(provideHttpClient(...backEnd, withInterceptors([exact]))).get(HttpClient);
  }

  test('a reply is read, and goes back the same', async () => {
    const order = await lastValueFrom(client().get(reply(TEXT)));
    expect(order).toEqual(ORDER);
    expect(await sent(client().put(origin, order))).toBe(TEXT);
  });

  test("an error's body is read, also where it does not fit fields", async () => {
    for (const http of [client(), client({ fields: { roleIds: float() } })])
      expect((await failure(http.get(reply(TEXT, 409)))).error).toEqual(ORDER);
  });

  test('a body that is already text is converted if it is labelled as JSON', async () => {
    const json = JSON.stringify(ORDER);
    const headers = { 'Content-Type': 'application/json' };
    expect(await sent(client().put(origin, json, { headers }))).toBe(TEXT);
    expect(await sent(client().put(origin, json))).toBe(json);
  });

  test('an id that was rounded is an error, and null in fields leaves one alone', async () => {
    expect((await failure(client().put(origin, { id: Number(ID) }))).code).toBe('already_rounded');
    const call = client({ fields: { id: null } }).put(origin, { id: ID, params: { id: ID } });
    expect(await sent(call)).toBe(`{"id":"${ID}","params":{"id":${ID}}}`);
  });
});

test.each([{ ids: 'yes' }, { ids: { aslo: [] } }, { money: 'amount' }, { id: true }])(
  '%j is refused at set-up',
  (options) => expect(() => jsonumInterceptor(options)).toThrow(TypeError),
);
