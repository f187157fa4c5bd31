import { int64, parse } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import { get, getMany, JsonWriter, rewrite, set, update } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';

const [A, B] = ['1874523698741256201', '1874523698741256202'];
const NAMES = { ids: true, money: ['amount'] };

/** JSON from a shorthand whose keys have no quotes, and in which A and B are long ids. */
const json = (short) =>
  short
    .replace(/(\w+):/g, '"$1":')
    .replace(/\bA\b/g, A)
    .replace(/\bB\b/g, B);

describe('a value has the name of the last key in its path', () => {
  const text = json('{o:{id:A,no:B,n:7,amount:10.50,x:0.10000000000000001},amount:[[1.0,2]]}');

  test('in get and getMany', () => {
    const paths = ['o', 'o.id', 'o.no', 'o.n', 'o.amount', 'o.x', 'amount.0', 'amount[0][1]'];
    const o = { id: A, no: B, n: 7, amount: '10.50', x: 0.1 };
    const values = [o, A, B, 7, '10.50', 0.1, ['1.0', '2'], '2'];
    expect(paths.map((path) => get(text, path, NAMES))).toEqual(values);
    expect(getMany(text, paths, NAMES)).toEqual(values);
    expect(get(text, 'o.id', { ids: true })).toBe(A);
  });

  test.each([
    ['{}', 'userId', A, '{userId:A}'],
    ['{}', 'no', A, '{no:"A"}'],
    ['{id:"A"}', 'amount', '10.50', '{id:"A",amount:10.50}'],
    ['{roleIds:[A]}', 'roleIds.1', B, '{roleIds:[A,B]}'],
    ['{}', ['roleIds', 0, 0], B, '{roleIds:[[B]]}'],
    ['{id:{}}', 'id.text', B, '{id:{text:"B"}}'],
    ['[]', [0], { id: A, openId: '12345' }, '[{id:A,openId:"12345"}]'],
    ['[]', [0], A, '["A"]'],
  ])('in set: %s at %s', (before, path, value, after) => {
    expect(set(json(before), path, value, NAMES)).toBe(json(after));
  });

  test('in JsonWriter', () => {
    const writer = new JsonWriter(NAMES).object().key('ids').array().value(A).value([B]).end();
    writer.key('no').value(A).key('amount').value('10.50').key('id').raw(`"${A}"`).end();
    expect(`${writer}`).toBe(json('{ids:[A,[B]],no:"A",amount:10.50,id:"A"}'));
    expect(`${new JsonWriter({ ids: { also: [''] } }).array().value(A).end()}`).toBe(json('[A]'));
  });
});

test('a rounded id is refused, with its path', () => {
  const id = Number(A);
  const calls = [
    () => set('{"o":{}}', 'o.id', id, NAMES),
    () => new JsonWriter(NAMES).object().key('o').value({ id }),
    () => update(json('{o:{id:A}}'), (v) => ({ o: { id: Number(v.o.id) } }), NAMES),
    () => update('{}', { o: { id } }, NAMES),
  ];
  for (const call of calls)
    expect(thrown(call)).toMatchObject({ code: 'already_rounded', path: ['o', 'id'] });
});

test('null in fields turns types and names off', () => {
  const options = { ...NAMES, fields: { id: null, amount: null, '**.id': int64() } };
  const text = json('{id:1,amount:1.50,o:{id:2}}');
  expect(getMany(text, ['id', 'amount', 'o.id'], options)).toEqual([1, 1.5, 2n]);
  expect(set('{}', 'id', A, options)).toBe(json('{id:"A"}'));
  expect(update(text, (v) => ({ ...v, id: A, amount: '1.50' }), options)).toBe(
    json('{id:"A",amount:"1.50",o:{id:2}}'),
  );
  expect(update('{"amount":1.50}', { amount: '1.50' }, options)).toBe('{"amount":"1.50"}');
  expect(update(json('{id:A}'), () => {}, options)).toBe(json('{id:A}'));
  expect(rewrite(text, { id: null, '**.id': int64({ quoted: true }) })).toBe(
    json('{id:1,amount:1.50,o:{id:"2"}}'),
  );
});

test('rewrite takes the same options, and changes only what its types match', () => {
  const text = json('{id:A,userId:"A",no:A,amount:10.50,n:5}');
  expect(rewrite(text, { n: int64({ quoted: true }) }, NAMES)).toBe(text.replace('5}', '"5"}'));
});

describe.each([
  ['a function', (text, edit, options) => update(text, (value) => void edit(value), options)],
  [
    'a value',
    (text, edit, options) => {
      const value = parse(text, options);
      edit(value);
      return update(text, value, options);
    },
  ],
])('update by %s shapes only what changed', (_, run) => {
  test.each([
    'id:A',
    'id:"A"',
    'no:A',
    'no:[A,"A",B]',
    'id:1e18',
    'id:123456789012345678901234567890',
    'amount:10.50',
    'amount:"10.50"',
    'amount:[1E2,-0,"1"]',
    'x:0.10000000000000001,y:1e400',
  ])('%s stays', (members) => {
    const text = json(`{${members},n:1}`);
    expect(run(text, (v) => v.n++, NAMES)).toBe(json(`{${members},n:2}`));
  });

  test.each([
    ['{id:A}', (v) => (v.id = B), '{id:B}'],
    ['{id:"A"}', (v) => (v.id = B), '{id:B}'],
    ['{id:A}', (v) => (v.id = 'new'), '{id:"new"}'],
    ['{id:A}', (v) => (v.parentId = v.id), '{id:A,parentId:A}'],
    ['{id:A}', (v) => (v.text = v.id), '{id:A,text:"A"}'],
    ['{no:A}', (v) => (v.id = v.no), '{no:A,id:A}'],
    ['{no:A}', (v) => (v.no = B), '{no:"B"}'],
    ['{no:[A,"B",5]}', (v) => v.no.reverse(), '{no:[5,"B",A]}'],
    ['{ids:["A"]}', (v) => v.ids.unshift(B), '{ids:[B,"A"]}'],
    ['[{no:A},{no:B}]', (l) => l.shift(), '[{no:B}]'],
    ['{a:[{no:A}],b:[]}', (v) => v.b.push(v.a.pop()), '{a:[],b:[{no:A}]}'],
    ['{amount:10.50}', (v) => (v.amount = '10.5'), '{amount:10.5}'],
    ['{amount:10.50}', (v) => (v.amount = '11.00'), '{amount:11.00}'],
    ['{amount:10.50}', (v) => (v.amount = '1,5'), '{amount:"1,5"}'],
    ['{amount:10.50}', (v) => (v.note = v.amount), '{amount:10.50,note:"10.50"}'],
  ])('%s by %s', (before, edit, after) => {
    expect(run(json(before), edit, NAMES)).toBe(json(after));
  });

  test('beside other options', () => {
    const text = json('{id:A,no:A}');
    const add = (v) => Object.assign(v, { userId: B, by: B });
    const ids = { also: ['by'], except: ['userId'] };
    expect(run(text, add, { ids })).toBe(json('{id:A,no:A,userId:"B",by:B}'));
    expect(run(text, add, { ids: true, quote: 'unsafe' })).toBe(
      json('{id:A,no:A,userId:"B",by:"B"}'),
    );
    const either = { anyOf: [{ type: 'integer', format: 'int32' }, { type: 'string' }] };
    const fields = fromJsonSchema({ properties: { id: either, no: either } });
    expect(run(text, add, { ids: true, fields })).toBe(json('{id:A,no:A,userId:B,by:"B"}'));
  });
});

test('update gives a rounded id its digits back before ids could refuse it', () => {
  const text = json('{id:A,n:1}');
  expect(update(text, { ...JSON.parse(text), n: 2 }, NAMES)).toBe(json('{id:A,n:2}'));
});
