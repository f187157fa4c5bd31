import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createApp } from '../examples/nestjs/app.ts';
import { OrdersController } from '../examples/nestjs/orders.ts';

const ID = '512281913614499841';
const LONG = '1234567890123456789012345678.1234';
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

describe.each(['express', 'fastify'] as const)('NestJS on %s', (platform) => {
  const running = {};
  beforeAll(async () => {
    running.app = await createApp(platform, { logger: false });
    await running.app.listen(0, '127.0.0.1');
    running.url = `${await running.app.getUrl()}/orders`;
  });
  afterAll(() => running.app.close());

  async function send(path, init?) {
    const response = await fetch(running.url + path, init);
    return {
      status: response.status,
      type: response.headers.get('Content-Type'),
      text: await response.text(),
    };
  }
  const post = (body, type = 'application/json') =>
    send('', { method: 'POST', headers: { 'Content-Type': type }, body });

  test('a bare 64-bit id reaches the handler as a bigint and returns exact', async () => {
    const order =
      `{"id":${ID},"customerId":"-9223372036854775808",` +
      '"lines":[{"productId":18446744073709551615,"price":"10.50","weight":1.0}],' +
      `"details":{"total":${LONG},"more":[1e400,9007199254740993,"é"]}}`;
    const type = 'application/json; charset=utf-8';
    expect(await post(order, type)).toEqual({ status: 201, type, text: order });
    const { orders } = running.app.get(OrdersController);
    expect(orders.get(BigInt(ID)).lines[0].productId).toBe(2n ** 64n - 1n);
    expect(await send(`/${ID}`)).toEqual({ status: 200, type, text: order });
  });

  test('an @IsNumber() field still takes 10.50', async () => {
    const { text } = await post('{"id":1,"shipping":10.50,"unlisted":1}');
    expect(text).toBe('{"id":1,"shipping":10.5,"lines":[]}');
  });

  test.each([
    [
      '{"id":1,"lines":[{"productId":18446744073709551616}]}',
      'lines.0.productId: Expected uint64 (0 to',
    ],
    [`{"id":1,"lines":[${LONG}]}`, 'lines.0.productId: Expected uint64, found nothing'],
    ['{"id":1e999999999}', 'id: Expected int64 ('],
    ['{"id":[1]}', 'id: Expected int64, found an array'],
    ['{"id":{"constructor":1}}', 'id: Expected int64, found an object'],
    ['{}', 'id: Expected int64, found nothing'],
    [`{"id":1,"shipping":${LONG}}`, 'shipping must be a number'],
  ])('%s is a 400 that names the field', async (body, message) => {
    const { status, text } = await post(body);
    expect([status, JSON.parse(text).message]).toEqual([400, [expect.stringContaining(message)]]);
  });

  test.each([
    ['malformed', '{"id":'],
    ['empty', ''],
    ['only a bigint', ID],
    ['only a long decimal', LONG],
    ['null', 'null'],
    ['too deep', `{"id":1,"details":${nested(1000)}}`],
    ['far too deep', nested(40_000)],
    ['deep in a decorated field', `{"id":${nested(999)}}`],
    ['too long a number', `{"id":${'1'.repeat(10_001)}}`],
  ])('a body that is %s is a 400', async (_, body) => {
    const { status, text } = await post(body);
    expect([status, JSON.parse(text).statusCode]).toEqual([400, 400]);
    expect(text.length).toBeLessThan(500);
  });

  test('the deepest body allowed goes through', async () => {
    const order = `{"id":2,"lines":[],"details":${nested(999)}}`;
    expect((await post(order)).text).toBe(order);
  });

  test('other content types are left to NestJS', async () => {
    const form = await post('id=122819136144998412', 'application/x-www-form-urlencoded');
    expect(form.text).toBe('{"id":122819136144998412,"lines":[]}');
    expect((await post('{"id":1}', 'text/plain')).status).toBe(400);
  });

  test('a route parameter is checked, and an error reply is exact', async () => {
    expect((await send('/9223372036854775808')).status).toBe(400);
    expect(await send('/9007199254740993')).toMatchObject({
      status: 404,
      text: '{"message":"No such order","id":9007199254740993}',
    });
  });
});
