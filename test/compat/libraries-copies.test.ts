// Libraries that copy a JsonNumber as `{ text }`, and the remedy for each.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { marshall, NumberValueImpl as NumberValue, unmarshall } from '@aws-sdk/util-dynamodb';
import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { CompactSign, compactVerify, decodeJwt, SignJWT } from 'jose';
import { parse, stringify } from 'jsonum';
import Stripe from 'stripe';
import TypeBox1 from 'typebox';
import Value1 from 'typebox/value';
import { expect, onTestFinished, test } from 'vitest';

const TEXT = '{"id":512281913614499841,"total":12345678901234567890.5}';
const order = parse(TEXT);
const { total } = order;
const copy = { text: total.text };

test('DynamoDB’s marshalling takes a NumberValue instead, and reads with parse', () => {
  expect(() => marshall(order)).toThrow('Unsupported type passed');
  expect(marshall(order, { convertClassInstanceToMap: true }).total).toEqual({
    M: { text: { S: total.text } },
  });
  const item = marshall(parse(TEXT, { decimals: (text) => NumberValue.from(text) }));
  expect(item).toEqual({ id: { N: `${order.id}` }, total: { N: total.text } });
  expect(unmarshall(item, { wrapNumbers: (text) => parse(text) })).toStrictEqual(order);
});

test('jose’s claims are exact if it signs the text', async () => {
  const key = new Uint8Array(32);
  const sign = (signer) => signer.setProtectedHeader({ alg: 'HS256' }).sign(key);
  expect(decodeJwt(await sign(new SignJWT({ total })))).toEqual({ total: copy });
  const token = await sign(new CompactSign(new TextEncoder().encode(stringify(order))));
  expect(parse((await compactVerify(token, key)).payload)).toStrictEqual(order);
});

test('TypeBox’s Value.Parse copies it before version 1', () => {
  expect(Value.Parse(Type.Object({ total: Type.Unknown() }), order).total).toStrictEqual(copy);
  const schema = TypeBox1.Object({ total: TypeBox1.Unknown() });
  expect(Value1.Parse(schema, order).total).toStrictEqual(total);
});

test('Stripe’s forms take its text', async () => {
  let form;
  const server = createServer(async (request, response) => {
    form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
    response.end('{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const options = { host: '127.0.0.1', port, protocol: 'http', telemetry: false };
  const metadata = { ...order, text: total.text };
  await new Stripe('sk_test_dummy', options).customers.create({ metadata });
  expect(Object.fromEntries(form)).toEqual({
    'metadata[id]': `${order.id}`,
    'metadata[total][text]': total.text,
    'metadata[text]': total.text,
  });
});
