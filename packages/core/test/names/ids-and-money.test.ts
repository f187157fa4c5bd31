import { createJsonum, decimal, int64, JsonNumber, parse, stringify } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { comparePaths } from '../support/both-paths.ts';
import { describeValue, documents, nested, SEED, thrown } from '../support/helpers.ts';

const ID = '1874523698741256201';
const ids = { ids: true };

/** What both paths write. A replacer that changes nothing forces the general one. */
function write(value, options) {
  const text = stringify(value, options);
  expect(stringify(value, { ...options, replacer: (_, same) => same })).toBe(text);
  return text;
}

function read(text, options) {
  comparePaths(text, options);
  return parse(text, options);
}

test('an order is read as plain data, and goes back as it came', () => {
  const json = createJsonum({ ids: true, money: ['amount', '*Price'] });
  const text = `{"orderId":${ID},"parentId":0,"amount":10.50,"lines":[{"unitPrice":1E2,"n":1.5}]}`;
  const order = json.parse(text);
  expect(order).toEqual({
    orderId: ID,
    parentId: 0,
    amount: '10.50',
    lines: [{ unitPrice: '1E2', n: 1.5 }],
  });
  expect(json.stringify(JSON.parse(JSON.stringify(order)))).toBe(text);
});

describe('reading under ids', () => {
  test.each([
    [ID, ID],
    [`{"any":[-${ID}]}`, { any: [`-${ID}`] }],
    ['[9007199254740991,9007199254740992]', [9007199254740991, '9007199254740992']],
    ['[-9007199254740991,-9007199254740992]', [-9007199254740991, '-9007199254740992']],
    [`[${'9'.repeat(400)}]`, ['9'.repeat(400)]],
    [`[${ID}.0,${ID}e0,0.${ID},1e400,-0]`, JSON.parse(`[${ID}.0,${ID}e0,0.${ID},1e400,-0]`)],
    [`{"${ID}":"a ${ID} b","c":"[${ID}]"}`, { [ID]: `a ${ID} b`, c: `[${ID}]` }],
    [`["\\",${ID},\\"",${ID}]`, [`",${ID},"`, ID]],
  ])('%s', (text, value) => {
    expect(read(text, ids)).toEqual(value);
  });

  test.each([`{${ID}:1}`, `{"a":1,${ID} :1}`, `[0${ID}]`, `["a\\${ID}]`, `[+${ID}]`, `[--${ID}]`])(
    'quotes do not make %s valid',
    (text) => {
      expect(thrown(() => parse(text, ids))).toEqual(thrown(() => parse(text)));
    },
  );

  test.each([
    [nested(1001, ID), {}, 'too_deep'],
    [`{"a":${nested(1001)},"b":"${']'.repeat(9)}"}`, {}, 'too_deep'],
    [nested(3, ID), { maxDepth: 2 }, 'too_deep'],
    [`[${'1'.repeat(10_001)}]`, {}, 'number_too_long'],
    [`[0.${'1'.repeat(10_001)}]`, {}, 'number_too_long'],
    [`[${ID}]`, { maxNumberLength: 18 }, 'number_too_long'],
    [`{"a":${ID},"a":1}`, { duplicateKeys: 'error' }, 'duplicate_key'],
  ])('the limits hold (%#)', (text, options, code) => {
    expect(thrown(() => parse(text, { ...ids, ...options })).code).toBe(code);
  });

  test("a reviver sees the string, and the number's own text", () => {
    const reviver = (_, value, { source }) => (source ? [value, source] : value);
    expect(parse(`[${ID}]`, { ids: true, reviver })).toEqual([[ID, ID]]);
  });

  const long = new JsonNumber('0.10000000000000001');
  test.each([
    [{ integers: 'bigint' }, [BigInt(ID), 7, 0.1, 1]],
    [{ decimals: 'JsonNumber' }, [ID, 7, long, 1]],
    [{ keep: 'value' }, [ID, 7, long, 1]],
    [{ keep: 'spelling' }, [ID, 7, long, new JsonNumber('1.0')]],
    [{ keep: 'all' }, [BigInt(ID), 7n, long, new JsonNumber('1.0')]],
    [{ ids: false }, [BigInt(ID), 7, long, 1]],
  ])('%j wins', (options, value) => {
    const text = `[${ID},7,${long},1.0]`;
    expect(read(text, { ...ids, ...options })).toEqual(value);
    expect(createJsonum(ids).parse(text, options)).toEqual(value);
  });
});

describe('writing under ids', () => {
  test.each(
    `id Id ID _id $id @id userId userID user_id USER_ID user-id User-Id APIId sku2Id 用户id ids IDS
    roleIds userIDs role_ids ids[] idList userIdList userIDList user_id_list USER_ID_LIST`.split(
      /\s+/,
    ),
  )("%s is an id's name", (name) => {
    expect(write({ [name]: ID }, ids)).toBe(`{"${name}":${ID}}`);
  });

  test.each([
    '',
    ...'paid Paid PAID iccid ICCID userUUID id_str idCard bids paidList list caféid'.split(' '),
  ])('%j is not', (name) => {
    expect(write({ [name]: ID }, ids)).toBe(`{"${name}":"${ID}"}`);
  });

  test('a name covers the items of its lists, but not the members of its objects', () => {
    expect(write([ID, { ids: [ID, [[ID]], { a: ID }] }], ids)).toBe(
      `["${ID}",{"ids":[${ID},[[${ID}]],{"a":"${ID}"}]}]`,
    );
  });

  test.each(['9007199254740992', '18446744073709551615', '-9223372036854775808'])(
    '%s is written bare',
    (id) => expect(write({ id }, ids)).toBe(`{"id":${id}}`),
  );

  test.each([
    ...['12345', '9007199254740991', '18446744073709551616', '-9223372036854775809', '', '\x7f'],
    ...[`0${ID}`, `+${ID}`, ` ${ID}`, `${ID}\n`, `${ID}.0`, `${ID},1`, '1e18'],
    ...[7, 0.5, NaN, Infinity, null, true, undefined, new Date(0), { a: 1 }],
  ])('%j is written as native JSON writes it', (id) => {
    expect(write({ id, n: 1n }, ids)).toBe(JSON.stringify({ id, n: 1 }));
  });

  test('a plain number that may have been rounded is refused by its path', () => {
    expect(thrown(() => stringify({ a: { roleIds: [1, Number(ID)] } }, ids))).toMatchObject({
      code: 'already_rounded',
      path: ['a', 'roleIds', 1],
    });
    expect(write({ mass: 1e30 }, ids)).toBe('{"mass":1e+30}');
  });

  test('also adds names with no upper bound, and except wins', () => {
    const options = { ids: { also: ['*No', 'id', ''], except: ['open*', 'phoneNo'] } };
    const huge = ID + ID;
    expect(write({ orderNo: huge, id: huge, orderno: ID, phoneNo: ID, openId: ID }, options)).toBe(
      `{"orderNo":${huge},"id":${huge},"orderno":"${ID}","phoneNo":"${ID}","openId":"${ID}"}`,
    );
    expect(write([ID, '7'], options)).toBe(`[${ID},"7"]`);
    expect(write(ID, options)).toBe(ID);
  });

  test('quote applies afterwards, and exact numbers are written as always', () => {
    const value = { id: ID, amount: '10.50', aId: 7n, bId: new JsonNumber('1.0') };
    const options = { ids: true, money: ['amount'] };
    expect(write(value, options)).toBe(`{"id":${ID},"amount":10.50,"aId":7,"bId":1.0}`);
    expect(write(value, { ...options, quote: 'unsafe' })).toBe(
      `{"id":"${ID}","amount":10.50,"aId":7,"bId":1.0}`,
    );
  });
});

describe('money', () => {
  const money = { money: ['amount'] };

  test('every bare number under its names is read as it is spelt', () => {
    const text = `{"amount":[0,-0,1.50,1e400,${ID},[2.0],"3",null,{"a":1.0}],"Amount":1.50}`;
    expect(read(text, money)).toEqual({
      amount: ['0', '-0', '1.50', '1e400', ID, ['2.0'], '3', null, { a: 1 }],
      Amount: 1.5,
    });
  });

  test('it leaves other numbers as they are by default, and wins over how they are read', () => {
    expect(read(`{"id":${ID},"amount":1}`, money)).toEqual({ id: BigInt(ID), amount: '1' });
    expect(read('{"amount":1.0}', { ...money, keep: 'all', decimals: 'error' }).amount).toBe('1.0');
  });

  test('a string that is no JSON number stays as it was typed', () => {
    const amount = ['1,50', '', ' 1', '.5', '01', 'NaN', '1.', 1e30];
    expect(write({ amount }, money)).toBe(JSON.stringify({ amount }));
  });

  test("what an instance's toJSON gives is written bare", () => {
    class Price {
      toJSON() {
        return '10.5';
      }
    }
    expect(write({ amount: new Price() }, money)).toBe('{"amount":10.5}');
  });

  test('it wins over ids', () => {
    const options = { ids: true, money: ['*'] };
    expect(write(read('{"id":7}', options), options)).toBe('{"id":7}');
  });
});

describe('beside fields', () => {
  const options = { ids: true, money: ['amount'] };

  test('a type wins', () => {
    const fields = { id: int64({ quoted: true }), amount: decimal() };
    const value = read(`{"id":${ID},"amount":1.0,"a":{"id":${ID}}}`, { ...options, fields });
    expect(value).toEqual({ id: BigInt(ID), amount: new JsonNumber('1.0'), a: { id: ID } });
    expect(write(value, { ...options, fields })).toBe(
      `{"id":"${ID}","amount":1.0,"a":{"id":${ID}}}`,
    );
  });

  test('null turns off money and the unquoting, for the items of a list too', () => {
    const fields = { id: null, ids: null, amount: null };
    const text = `{"id":${ID},"ids":[${ID}],"amount":1.50,"a":{"id":${ID}}}`;
    expect(write(read(text, { ...options, fields }), { ...options, fields })).toBe(
      `{"id":"${ID}","ids":["${ID}"],"amount":1.5,"a":{"id":${ID}}}`,
    );
  });

  test('null wins over a later pattern and over a schema', () => {
    const fields = { id: null, '**.id': int64() };
    expect(read('{"id":1,"result":{"id":2}}', { fields })).toEqual({ id: 1, result: { id: 2n } });
    const schema = { additionalProperties: { type: 'integer', format: 'int64' } };
    expect(
      read('{"a":1,"b":2}', { fields: fromJsonSchema(schema, { fields: { a: null } }) }),
    ).toEqual({ a: 1, b: 2n });
  });

  test("an id that does not fit a schema's type still goes back bare", () => {
    const fields = fromJsonSchema({ properties: { id: { type: 'integer', format: 'int32' } } });
    const text = `{"id":${ID}}`;
    expect(write(read(text, { ids: true, fields }), { ids: true, fields })).toBe(text);
  });
});

test.each([
  [{ ids: 'true' }, 'The option ids takes true, false or an object'],
  [{ ids: ['id'] }, 'The option ids takes'],
  [{ ids: null }, 'The option ids takes'],
  [{ ids: { alos: [] } }, 'Unknown option "alos"; expected also, except'],
  [{ ids: { also: 'no' } }, 'The option also takes a list of names'],
  [{ ids: { except: [/id/] } }, 'Expected a name'],
  [{ id: true }, 'Unknown option "id"; expected ids, money'],
  [{ money: 'amount' }, "The option money takes a list of names, such as ['amount']"],
  [{ money: true }, 'The option money takes'],
  [{ money: [1] }, 'Expected a name, found 1'],
  [{ money: ['**.amount'] }, 'leave "**." out'],
])('%j is refused at set-up', (options, message) => {
  expect(() => createJsonum(options)).toThrow(TypeError);
  expect(() => createJsonum(options)).toThrow(message);
});

test('a list of names counts as it was when it was given', () => {
  const money = ['a'];
  const json = createJsonum({ money });
  money[0] = 'b';
  expect(parse('{"a":1,"b":1}', { money })).toEqual({ a: 1, b: '1' });
  expect(json.parse('{"a":1,"b":1}')).toEqual({ a: '1', b: 1 });
});

test('under ids, a document with no number beyond 2^53 reads and writes as with native JSON', () => {
  const isSmall = (text) =>
    (text.match(/\d+(\.\d+)?(e[-+]?\d+)?/gi) ?? []).every((size) => Number(size) < 2 ** 53);
  const property = fc.property(documents.filter(isSmall), (text) => {
    const native = JSON.parse(text);
    expect(describeValue(parse(text, ids))).toBe(describeValue(native));
    expect(stringify(native, { ids: { also: ['*'] } })).toBe(JSON.stringify(native));
    expect(stringify(native, ids)).toBe(JSON.stringify(native));
  });
  fc.assert(property, SEED);
});

test("under a schema's string, an amount keeps its quotes and a bare one is still read exactly", () => {
  const fields = fromJsonSchema({ properties: { amount: { type: 'string' } } });
  const options = { fields, ids: true, money: ['amount'] };
  expect(parse('{"amount":90071992547409.930}', options)).toEqual({ amount: '90071992547409.930' });
  expect(stringify({ amount: '10.50' }, options)).toBe('{"amount":"10.50"}');
});
