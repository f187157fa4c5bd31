import { decimal, int64, parse } from '@jsonum/core';
import { update } from '@jsonum/core/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED, thrown } from '../../support/helpers.ts';
import { runs } from '../../support/runs.ts';

const [A, B, C] = ['1874523698741256201', '1874523698741256202', '512281913614499841'];

/** So wide that two unchanged items in a row, between two others, make a run. */
const COMMA = `,${' '.repeat(16_000)}`;
const list = (items) => `[${items.join(COMMA)}]`;
const narrow = (text) => text.replaceAll(COMMA, ',');

/** Twenty items, of which those at the given indices are special. */
const listWith = (special, usual = (index) => `{"n":${index}.0}`) =>
  list(Array.from({ length: 20 }, (_, index) => special[index] ?? usual(index)));

const byFunction = (text, edit, options) => update(text, (value) => void edit(value), options);
const byValue = (read) => (text, edit, options) => {
  const value = read(text, options);
  edit(value);
  return update(text, value, options);
};
const byNativeValue = byValue((text) => JSON.parse(text));

test('unchanged items are not written again', () => {
  const text = listWith({});
  const value = parse(text);
  let reads = 0;
  value[10] = {
    get n() {
      reads++;
      return 10;
    },
  };
  value[0].n = 7;
  expect(narrow(update(text, value))).toBe(narrow(listWith({ 0: '{"n":7.0}' })));
  // Once to compare it. The writer would read it again.
  expect(reads).toBe(1);
});

test.each([
  ['an object', `{"o":{"x":1.50}}`, '{"x":1.50}', byFunction, {}],
  ['a rounded id', `{"o":${C}}`, C, byNativeValue, {}],
  ['NaN', '{"o":NaN}', 'NaN', byFunction, { allowNonFinite: true }],
  [
    'a date',
    '{"o":"2020-01-01T00:00:00.123456Z"}',
    '"2020-01-01T00:00:00.123456Z"',
    byFunction,
    { reviver: (key, value) => (key === 'o' ? new Date(value) : value) },
  ],
])('%s that is copied from an unchanged item brings its text', (_, item, copy, run, options) => {
  const result = run(listWith({ 10: item }), (l) => (l[0].copy = l[10].o), options);
  expect(narrow(result)).toBe(narrow(listWith({ 0: `{"n":0.0,"copy":${copy}}`, 10: item })));
});

test('so does a whole item that is copied to the end', () => {
  const result = byFunction(listWith({}), (l) => l.push({ ...l[10] }));
  expect(narrow(result)).toBe(narrow(listWith({})).replace(']', ',{"n":10.0}]'));
});

test('a twin among the unchanged items is still a doubt', () => {
  const text = listWith({ 0: `{"id":${A}}`, 10: `{"id":${B}}` });
  const error = thrown(() => byNativeValue(text, (l) => (l[19].copy = l[10].id)));
  expect(error).toMatchObject({ code: 'inexact', path: [19, 'copy'] });
});

test('a list that stands in a second place is written there with the types of that place', () => {
  const text = `{"a":${listWith({}, (index) => `${index}.0`)}}`;
  const fields = { 'b[]': int64({ quoted: true }) };
  const { a, b } = JSON.parse(byFunction(text, (v) => (v.b = v.a), { fields }));
  expect(b).toEqual(a.map(String));
  expect(byFunction(text, (v) => (v.b = v.a)).match(/\.0/g)).toHaveLength(40);
});

test('a list that a repeated key overwrites lends nothing', () => {
  const text = `{"a":${listWith({}, () => A)},"a":${listWith({}, () => B)},"n":1}`;
  expect(narrow(byNativeValue(text, (v) => v.n++))).toBe(narrow(text).replace('"n":1', '"n":2'));
});

test('records that swap places take their lists of twins along', () => {
  const [ann, bob] = [A, B].map((id) => `{"name":"${id}","ids":${listWith({ 10: id })}}`);
  const result = byNativeValue(`[${ann},${bob}]`, (l) => l.reverse());
  expect(narrow(result)).toBe(narrow(`[${bob},${ann}]`));
});

test('an error counts the items of a run in its path', () => {
  const options = { fields: { '*.n': int64() } };
  const text = listWith({}, (index) => `{"n":${index}}`);
  expect(thrown(() => byFunction(text, (l) => (l[15].n = 0.5), options)).path).toEqual([15, 'n']);
  const rounded = (l) => (l[15].id = 2 ** 60);
  expect(thrown(() => byFunction(text, rounded, { ids: true })).path).toEqual([15, 'id']);
});

const leaves = fc.constantFrom(
  ...[A, B, C, `"${A}"`, '1.0', '10.50', '-0', '7', '1e400', '0.1', '0.10000000000000001'],
  ...['"\\u00e9"', '"x"', 'null', 'true', '[1.0, 2]', '{}', '{"a":1,"a":2.0}'],
);
const records = fc
  .array(fc.tuple(leaves, leaves), { minLength: 12, maxLength: 12 })
  .map((pairs) => list(pairs.map(([id, net], n) => `{"n":"${n}", "id":${id}, "net":${net}}`)));

const EDITS = [
  (l, to, from) => (l[to].id = l[from].id),
  (l, to, from) => (l[to].more = l[from].net),
  (l, to, from) => (l[to] = l[from]),
  (l, to, from) => ([l[to], l[from]] = [l[from], l[to]]),
  (l, to, from) => (l[to].net = from),
  (l, to) => (l[to].id = B),
  (l, to) => (l[to].id = BigInt(B)),
  (l, to) => (l[to].id = Number(l[to].id)),
  (l, to) => (l[to].net = undefined),
  (l, to) => delete l[to].net,
  (l, to) => l.splice(to, 1),
  (l, _, from) => l.push({ ...l[from], n: 'new' }),
  (l, _, from) => l.push({ ...l[from] }),
];

test('the result is the one that a node for every value gives', () => {
  const index = fc.nat(11);
  const ways = fc.constantFrom(byFunction, byValue(parse), byNativeValue);
  const allOptions = fc.constantFrom(
    {},
    { ids: true, money: ['net'] },
    { keep: 'spelling' },
    { integers: 'number', decimals: 'number' },
    { quote: 'unsafe', precision: 2 },
    { fields: { '**.net': decimal() } },
  );
  const outcome = (call) => {
    try {
      return narrow(call());
    } catch (error) {
      return error.message;
    }
  };
  const cases = fc.tuple(records, fc.constantFrom(...EDITS), index, index, ways, allOptions);
  fc.assert(
    fc.property(cases, ([text, change, to, from, run, options]) => {
      const edit = (value) => change(value, to, from);
      // Under a replacer there are no runs.
      const whole = { ...options, replacer: (_, value) => value };
      expect(outcome(() => run(text, edit, options))).toBe(outcome(() => run(text, edit, whole)));
    }),
    { ...SEED, numRuns: runs(100) },
  );
});
