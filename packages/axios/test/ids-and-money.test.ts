import { installJsonum, jsonumAxios, jsonumAxiosRequest } from '@jsonum/axios';
import { float, int64 } from '@jsonum/core';
import axios from 'axios';
import axiosRetry from 'axios-retry';
import { describe, expect, test } from 'vitest';
import { ADAPTERS, failure, reply, startServer } from './server.ts';

const server = await startServer();
const ID = '1874523698741256201';
const OPTIONS = { ids: true, money: ['amount'] };
const TEXT = `{"orderId":${ID},"parentId":0,"roleIds":[1,${ID}],"openId":"12345","amount":10.50}`;
const ORDER = { orderId: ID, parentId: 0, roleIds: [1, ID], openId: '12345', amount: '10.50' };
const typed = (type) => ({ headers: { 'Content-Type': type } });
const AS_JSON = typed('application/json');

async function received(request) {
  await request;
  return server.requests.at(-1);
}
const sent = async (request) => (await received(request)).body;

describe.each(ADAPTERS)('the %s adapter', (_name, adapter) => {
  const client = (options) =>
    installJsonum(axios.create({ ...server.config, ...adapter }), { ...OPTIONS, ...options });
  const api = client();

  test('reads a reply, and sends it back the same', async () => {
    const { data } = await api.get(reply(TEXT));
    expect(data).toEqual(ORDER);
    expect(await sent(api.put('/', data))).toBe(TEXT);
  });

  test("reads an error's body, also where it does not fit fields", async () => {
    for (const instance of [api, client({ fields: { roleIds: float() } })])
      expect((await failure(instance.get(reply(TEXT, 409)))).response.data).toEqual(ORDER);
  });

  test('sends nothing for an id that was rounded', async () => {
    const count = server.requests.length;
    const error = await failure(api.put('/', { user: { id: Number(ID) } }));
    expect(error).toMatchObject({ code: 'already_rounded', path: ['user', 'id'] });
    expect(server.requests).toHaveLength(count);
  });

  test('leaves what has null in fields', async () => {
    const rpc = client({ fields: () => ({ id: null, amount: null }) });
    const body = { id: ID, amount: '1.50', params: { id: ID } };
    expect(await sent(rpc.post('/', body))).toBe(
      `{"id":"${ID}","amount":"1.50","params":{"id":${ID}}}`,
    );
    expect((await rpc.get(reply('{"amount":1.50}'))).data).toEqual({ amount: 1.5 });
  });

  test("sends a batch as a bare list under the root's name", async () => {
    const batches = client({ ids: { also: [''] } });
    expect(await sent(batches.delete('/', { data: [ID, 1] }))).toBe(`[${ID},1]`);
  });

  describe('with data that is already JSON text', () => {
    const json = JSON.stringify(ORDER);

    test('writes its numbers as the options say', async () => {
      expect(await sent(api.put('/', json, AS_JSON))).toBe(TEXT);
      expect(await sent(api.put('/', json, typed('application/merge-patch+json')))).toBe(TEXT);
      const withFields = client({ fields: { n: int64(), weight: float() } });
      expect(await sent(withFields.put('/', '{ "n": "7", "weight": 2 }', AS_JSON))).toBe(
        '{ "n": 7, "weight": 2.0 }',
      );
      expect((await failure(withFields.put('/', '{"n":"a"}', AS_JSON))).path).toEqual(['n']);
    });

    test('leaves it alone under another Content-Type', async () => {
      expect(await sent(api.put('/', json, typed('text/plain')))).toBe(json);
    });

    test.each([{}, { quote: 'unsafe' }])(
      'retries with the same text, under %j',
      async (options) => {
        const retrying = client(options);
        axiosRetry(retrying, { retries: 1 });
        server.statuses.push(503);
        await retrying.put('/', ORDER);
        const [first, second] = server.requests.slice(-2);
        expect(second.body).toBe(first.body);
      },
    );
  });

  test('writes a FormData that axios turns into JSON', async () => {
    const form = new FormData();
    form.set('userId', ID);
    form.set('amount', '10.50');
    expect(await sent(api.post('/', form, AS_JSON))).toBe(`{"userId":${ID},"amount":10.50}`);
  });

  test('writes forms and parameters, and the JSON inside them', async () => {
    const fields = { id: ID, amount: '10.50', 'order{}': ORDER };
    const config = { params: fields, ...typed('application/x-www-form-urlencoded') };
    const { url, body } = await received(api.post('/', fields, config));
    for (const query of [url.slice(1), body])
      expect(Object.fromEntries(new URLSearchParams(query))).toEqual({
        ...fields,
        'order{}': TEXT,
      });
  });
});

test.each([{ ids: 'yes' }, { ids: { aslo: [] } }, { money: 'amount' }, { id: true }])(
  '%j is refused at set-up',
  (options) => {
    expect(() => installJsonum(axios.create(), options)).toThrow(TypeError);
    expect(() => jsonumAxios(options)).toThrow(TypeError);
    expect(() => jsonumAxiosRequest(options)).toThrow(TypeError);
  },
);
