import { decimal, float, int64, JsonNumber, parse } from '@jsonum/core';
import { update } from '@jsonum/core/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documents, nested, SEED, thrown } from '../../support/helpers.ts';
import { runs } from '../../support/runs.ts';

const [A, B] = ['1234567890123456789', '1234567890123456790'];

/** An edit in place, whatever the given expression returns. */
const inPlace = (change) => (value) => void change(value);

test('the function gets the exact value, once', () => {
  const seen = [];
  update(`[${A}, 3.3333333333333333, 1.0]`, (...given) => void seen.push(given));
  expect(seen).toEqual([[[BigInt(A), new JsonNumber('3.3333333333333333'), 1]]]);
});

test.each([
  ['{ "a": 1.0, "b": 10.50 }', (v) => v.a++, '{ "a": 2.0, "b": 10.50 }'],
  [
    `{"todo":[${A}],"done":[${B}]}`,
    (v) => v.done.push(v.todo.pop()),
    `{"todo":[],"done":[${B},${A}]}`,
  ],
  [`[${A}, ${B}]`, (v) => v.reverse(), `[${B}, ${A}]`],
  [`[${A}, ${B}]`, (v) => v.shift(), `[${B}]`],
  [`[${A}]`, (v) => v.fill(Number(A)), '[1234567890123456800]'],
  ['[19.989999999999998]', (v) => v.fill(19.99), '[19.99]'],
  ['[1e-400]', (v) => v.fill(0), '[0.0]'],
  ['[1.5,2]', (v) => v.push(v.shift() && 7), '[2,7]'],
  ['[{"n":1.0},{"n":1.00}]', (v) => v.shift(), '[{"n":1.00}]'],
  ['[{"n":1.0},{"n":2}]', (v) => v.reverse().map((each) => (each.n += 5)), '[{"n":7},{"n":6.0}]'],
  ['{"a":[1.50],"b":[2]}', (v) => ([v.a, v.b] = [v.b, v.a]), '{"a":[2],"b":[1.50]}'],
  ['[{"n":1.50}]', (v) => v.push(v[0]), '[{"n":1.50},{"n":1.50}]'],
  ['{"a":1,"a":{"b":1.0}}', (v) => v.a.b++, '{"a":1,"a":{"b":2.0}}'],
  [
    '{"__proto__":{"b":1.50}}',
    (v) => (Object.values(v)[0].c = 1),
    '{"__proto__":{"b":1.50,"c":1}}',
  ],
])('%s changed in place by %s', (text, change, expected) => {
  expect(update(text, inPlace(change))).toBe(expected);
});

test.each([
  [`{"id":${A},"n":1.50}`, ({ id, n }) => ({ userId: id, n }), `{"userId":${A},"n":1.50}`],
  ['{\n  "a": {\n    "b": 1.50\n  }\n}\n', (v) => v.a, '{\n  "b": 1.50\n}\n'],
  ['{"a":[2.0,1]}', (v) => ({ ...v, a: v.a.sort() }), '{"a":[1,2.0]}'],
  ['[2.0,1]', (v) => v.sort(), '[1,2.0]'],
  [' 1.0 ', (v) => v + 1, ' 2.0 '],
  ['{"a":1}', () => null, 'null'],
  ['{"a":true}', () => true, 'true'],
  ['{"a":1}', Object.keys, '["a"]'],
  ['"a"', (v) => v === 'a', 'true'],
  ['3.3333333333333333', (v) => v.text, '"3.3333333333333333"'],
  ['{"data":[1.0]}', (v) => v.data, '[1.0]'],
  ['[{"n":1.0},{"n":2}]', (l) => l.map((x) => x.n), '[1,2]'],
  ['[{"n":2},{"n":1}]', (l) => l.reverse().map((x) => x.n), '[1,2]'],
  ['[{"n":1.0},{"n":2}]', (l) => l.filter((x) => x.n < 2), '[{"n":1.0}]'],
  ['[{"n":1.0},{"n":2}]', (l) => l.filter((x) => x.n++ < 2), '[{"n":2.0}]'],
  ['[{"n":1.0},{"n":2}]', (l) => l.filter((x) => x.n < 2 || !x.n++), '[{"n":1.0}]'],
  ['[{"n":1}]', (l) => l.filter((x) => !x.n++), '[]'],
  ['[{"n":1},5]', (l) => l.filter((x) => x === 5 || !x.n++), '[5]'],
  ['[{"n":1.0}]', (l) => l.map((x) => x.n++ && { ...x }), '[{"n":2.0}]'],
  ['[{"n":1.0}]', (l) => l.map((x) => x.n++ && [x]), '[[{"n":2.0}]]'],
  ['[1,2,1.0]', (l) => l.shift() && [...l], '[2,1.0]'],
  ['[3,1.0,2]', (l) => l.sort().slice(0, 1), '[1.0]'],
])('%j replaced by %s', (text, edit, expected) => {
  expect(update(text, edit)).toBe(expected);
});

describe('options', () => {
  test('of parse shape what the function sees, and those of stringify what it gives', () => {
    const fields = { id: int64(), mass: float(), net: decimal({ as: 'string' }) };
    const edit = (value) => {
      expect(value).toEqual({ id: 1000n, net: '10.50' });
      return { ...value, net: '11.50', mass: 2 };
    };
    expect(update('{"id":1e3,"net":10.50}', edit, { fields })).toBe(
      '{"id":1e3,"net":11.50,"mass":2.0}',
    );
  });

  test('that round or quote leave the other numbers as they were', () => {
    const text = `[{"id":${A}},{"id":${B},"x":0.10000000000000001}]`;
    for (const form of ['number', 'string']) {
      expect(update(text, (list) => list.slice(1), { integers: form, decimals: form })).toBe(
        `[{"id":${B},"x":0.10000000000000001}]`,
      );
    }
  });

  test('a function that changes nothing gives back the same bytes, however it reads', () => {
    const readers = [
      {},
      { keep: 'spelling' },
      { keep: 'all', integers: 'JsonNumber' },
      { keep: 'all', integers: 'string', decimals: 'string' },
      { integers: 'number', decimals: 'number' },
      { reviver: (_key, value) => value },
    ];
    fc.assert(
      fc.property(documents, (text) => {
        for (const options of readers) expect(update(text, () => {}, options)).toBe(text);
        expect(update(text, () => parse(text))).toBe(text);
      }),
      { ...SEED, numRuns: runs(200) },
    );
  });
});

describe('errors', () => {
  test('of the function pass unchanged', () => {
    for (const error of [new Error('mine'), thrown(() => int64().decode(1.5)), 'text']) {
      const fail = () => {
        throw error;
      };
      expect(thrown(() => update('{}', fail))).toBe(error);
    }
  });

  test('in the text are those of parse, and the function is not called', () => {
    for (const [text, options] of [['{"a":}'], ['\n{"a":1.5}', { fields: { a: int64() } }]]) {
      const error = thrown(() => update(text, () => expect.unreachable(), options));
      expect(error).toStrictEqual(thrown(() => parse(text, options)));
    }
  });

  test('a promise is refused', () => {
    const error = thrown(() => update('{}', async () => {}));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain('returned a promise');
  });

  test.each([
    (v) => (v.n = 5),
    (v) => (v.o = { a: 1 }),
    (v) => delete v.list,
    (v) => v.list.push(3),
    (v) => v.list.reverse(),
    (v) => v.list.splice(0, 1),
    (v) => v.list.pop(),
  ])('what %s returns by accident does not replace the document', (edit) => {
    const error = thrown(() => update('{"list":[1,{}]}', edit));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain('put braces around its body');
  });

  test.each([
    (c) => (c.retries = 5),
    (c) => (c.name = 'x'),
    (c) => (c.none = null),
    (c) => delete c.old,
    (c) => (c.retries ??= 80),
    (c) => c.debug === true && c.tags.push('debug'),
    (c) => c.tags.push(),
    (c) => (c.tags = []),
    (c) => (c.big = BigInt(A)),
    (c) => (c.net ??= 0),
    (...all) => (all[0].retries = 5),
    (c = {}) => delete c.old,
  ])('nor does it where %s changes nothing', (edit) => {
    const text = `{"name":"x","retries":5,"none":null,"tags":[],"big":${A},"net":0.${A}}`;
    expect(() => update(text, edit)).toThrow(/put braces around its body/);
  });

  test.each([
    (l) => l.splice(0, 1),
    (l) => l.splice(0),
    (l) => l.splice(0, 1, { id: 3 }),
    (l) => l.splice(1, 0, { id: 3 }),
    (l) => l.reverse().splice(0, 1),
    (l) => l[0].tags.splice(0, 1),
    (l) => l.map((x) => (x.seen = true)),
    (l) => l.map((x) => (x.owner = {})),
    (l) => l.map(inPlace((x) => x.id++)),
    (l) => l.map((x) => x.tags.reverse()),
    (l) => l.map((x) => x.tags.splice(0, 1)),
  ])('nor does what %s makes of a list', (edit) => {
    const text = '[{"id":1,"tags":["a","b"]},{"id":2,"tags":["a"]}]';
    expect(() => update(text, edit)).toThrow(/put braces around its body/);
  });

  test('nor a removed number that the list still has', () => {
    expect(() => update('[1,1,2]', (l) => l.splice(0, 1))).toThrow(TypeError);
  });

  test('a cycle is the error of stringify', () => {
    expect(() => update('[]', (list) => void list.push(list))).toThrow('circular structure');
  });
});

test('a function with toJSON is a value', () => {
  expect(
    update(
      '1.0',
      Object.assign(() => 5, { toJSON: () => 2 }),
    ),
  ).toBe('2.0');
});

test('no depth overflows the stack', () => {
  const edit = (list) => void list.push(1);
  expect(update(nested(15_000), edit, { maxDepth: Infinity })).toBe(`[${nested(14_999)},1]`);
});
