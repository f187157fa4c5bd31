// The options `ids` and `money`, and `null` in `fields`.

import { jsonumExpress } from '@jsonum/express';
import { expect, test } from 'vitest';
import { echo, ID, serve } from './server.ts';

const NAMES = { ids: true, money: ['amount'] };
const ORDER = `{"id":${ID},"parentId":0,"roleIds":[1,${ID}],"amount":10.50,"note":"${ID}"}`;

test.each([{ ids: 'yes' }, { ids: { alos: [] } }, { money: 'amount' }, { id: true }])(
  '%j is refused at set-up',
  (options) => expect(() => jsonumExpress(options)).toThrow(TypeError),
);

test('the handler gets strings, which go back bare', async () => {
  let body;
  const send = await serve(jsonumExpress(NAMES), (request, response) => {
    body = request.body;
    response.send(JSON.parse(JSON.stringify(body)));
  });
  expect((await send('/', ORDER)).text).toBe(ORDER);
  expect(body).toEqual({ id: ID, parentId: 0, roleIds: [1, ID], amount: '10.50', note: ID });
});

test('they do so through JSONP, and through a wrapper of res.json', async () => {
  const wrap = (_request, response, next) => {
    const { json } = response;
    response.json = (data) => json.call(response, { data });
    next();
  };
  const wrapped = await serve(wrap, jsonumExpress(NAMES), echo);
  expect((await wrapped('/', ORDER)).text).toBe(`{"data":${ORDER}}`);
  const jsonp = await serve(jsonumExpress(NAMES), ({ body }, response) => response.jsonp(body));
  expect((await jsonp('/?callback=f', ORDER)).text).toContain(`f(${ORDER})`);
});

test.each([
  [{ quote: 'unsafe' }, `{"id":"${ID}","amount":10.50}`],
  [{ fields: { id: null, amount: null } }, `{"id":"${ID}","amount":10.5}`],
  [{ fields: ({ status }) => status && { amount: null } }, `{"id":${ID},"amount":"10.50"}`],
])('beside %o', async (options, text) => {
  const send = await serve(jsonumExpress({ ...NAMES, ...options }), echo);
  expect((await send('/', `{"id":${ID},"amount":10.50}`)).text).toBe(text);
});

test('an id that the handler has rounded is not sent', async () => {
  const send = await serve(jsonumExpress(NAMES), ({ body }, response) =>
    response.json({ id: Number(body.id) }),
  );
  const { status, text } = await send('/', ORDER);
  expect([status, JSON.parse(text)]).toMatchObject([
    500,
    { code: 'already_rounded', path: ['id'] },
  ]);
});
