import { float, int64, integer, JsonNumber, parse, stringify } from '@jsonum/core';
import {
  audit,
  format,
  get,
  getMany,
  getRaw,
  JsonWriter,
  minify,
  pick,
  remove,
  rewrite,
  set,
  tokens,
  update,
  validate,
} from '@jsonum/core/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  describeValue,
  documents,
  nested,
  SEED,
  tameDocuments,
  thrown,
} from '../support/helpers.ts';

const ORDER =
  '{ "id": 512281913614499841,\n  "net": 10.50, "items": [ {"sku": "a", "n": 1.0}, {"n": 2} ] }';

describe('tokens', () => {
  test('give the type, text and place of each', () => {
    expect([...tokens('{"a": [1.0]}')]).toEqual([
      { type: 'object', raw: '{', key: undefined, path: [], depth: 0, position: 0 },
      { type: 'array', raw: '[', key: 'a', path: ['a'], depth: 1, position: 6 },
      { type: 'number', raw: '1.0', key: 0, path: ['a', 0], depth: 2, position: 7 },
      { type: 'arrayEnd', raw: ']', key: 'a', path: ['a'], depth: 1, position: 10 },
      { type: 'objectEnd', raw: '}', key: undefined, path: [], depth: 0, position: 11 },
    ]);
  });

  test('skip passes over the container just opened, and nothing else', () => {
    const iterator = tokens('[{"a":[1]},"x",null,true]');
    const seen = [];
    for (const { type, depth } of iterator) {
      seen.push(type);
      if (depth > 0) iterator.skip();
    }
    expect(seen).toEqual(['array', 'object', 'string', 'null', 'boolean', 'arrayEnd']);
  });
});

describe('get', () => {
  test('takes dotted text or an array', () => {
    expect(
      getMany(ORDER, [
        'items.1.n',
        ['id'],
        'nope',
        'id.x',
        'items.01',
        'items.length',
        ['items', 0],
      ]),
    ).toEqual([
      2,
      512281913614499841n,
      undefined,
      undefined,
      undefined,
      undefined,
      { sku: 'a', n: 1 },
    ]);
    expect([getRaw(ORDER, 'net'), getRaw(ORDER, ''), getRaw(ORDER, 'x')]).toEqual([
      '10.50',
      ORDER,
      undefined,
    ]);
    expect(get('{"a.b":{"*":1}}', 'a\\.b.*')).toBe(1);
    expect(get('{"a":{"b":1},"a":{}}', 'a.b')).toBeUndefined();
    expect(() => get('1', [null])).toThrow(TypeError);
  });

  test('reads as parse would, with places in the whole text', () => {
    expect(get(ORDER, 'net', { keep: 'spelling' })).toEqual(new JsonNumber('10.50'));
    expect(get(ORDER, 'items.1', { fields: { 'items.*.n': int64() } })).toEqual({ n: 2n });
    expect(get(ORDER, 'net', { reviver: (key, _value, { source }) => key + source })).toBe(
      'net10.50',
    );
    expect(thrown(() => get(ORDER, 'net', { fields: { net: int64() } }))).toMatchObject({
      path: ['net'],
      line: 2,
    });
  });
});

describe('brackets', () => {
  const text = '{"content":[{"id":1,"n":2},{"id":3}]}';

  test.each([
    ['content[*].id', '{"content":[{"id":1},{"id":3}]}'],
    ['content[].id', '{"content":[{"id":1},{"id":3}]}'],
    ['$.content[*].id', '{"content":[{"id":1},{"id":3}]}'],
    ['$..id', '{"content":[{"id":1},{"id":3}]}'],
    ['content[0].id', '{"content":[{"id":1}]}'],
  ])('make the pattern %s match in every tool', (pattern, picked) => {
    const fields = { [pattern]: int64({ quoted: true }) };
    const quoted = text.replace(picked.includes('3') ? /[13]/g : /1/, '"$&"');
    expect(pick(text, pattern)).toBe(picked);
    expect(rewrite(text, fields)).toBe(quoted);
    expect(update(text, () => {}, { fields })).toBe(quoted);
    expect(get(text, 'content.0.id', { fields })).toBe(1n);
    expect(set(text, 'content.0.id', 7, { fields })).toBe(text.replace('1', '"7"'));
  });

  test.each([
    '{"a":[{"b":1.5}]}',
    '[[0,1.5]]',
    '{"a b":{"c.d":{"*":1.5}}}',
    '{"$":{"a[0]":[1.5]}}',
  ])('let the path in an error lead to its place in %s', (input) => {
    const { message } = thrown(() => parse(input, { fields: { '**': int64() } }));
    const [, path] = /\(at (.*), line/.exec(message);
    expect([get(input, path), getRaw(input, path)]).toEqual([1.5, '1.5']);
    expect(set(input, path, 2)).toBe(input.replace('1.5', '2'));
    expect(get(remove(input, path), path)).toBeUndefined();
  });

  test.each([
    ['{"a":[1]}', 'a[1].b[0]', '{"a":[1,{"b":[2]}]}'],
    ['[]', '[0]', '[2]'],
    ['{"a":{}}', '$.a.b', '{"a":{"b":2}}'],
    ['{"a":[1],"a[0]":1}', 'a[0]', '{"a":[1],"a[0]":2}'],
    ['{"a":[{"b":1}],"a[0]":{}}', 'a[0].b', '{"a":[{"b":1}],"a[0]":{"b":2}}'],
    ['{"a":1,"$":{}}', '$.a', '{"a":1,"$":{"a":2}}'],
    ['{}', 'a[0]', '{"a[0]":2}'],
    ['{"a":[1]}', 'a[]', '{"a":[1],"a[]":2}'],
    ['{}', '$', '{"$":2}'],
  ])('give way to a key: set in %s at %s', (input, path, expected) => {
    expect(set(input, path, 2)).toBe(expected);
    expect(get(expected, path)).toBe(2);
  });
});

describe('large exponents under integer()', () => {
  const options = { fields: { '**': integer() } };
  const textOf = (count) => `[${Array(count).fill('1e401')}]`;
  const listOf = (count) => Array(count).fill(new JsonNumber('1e401'));

  test.each(
    Object.entries({
      rewrite: (count) => rewrite(textOf(count), options.fields),
      get: (count) => get(textOf(count), '', options),
      getMany: (count) => getMany(textOf(count), Object.keys(listOf(count)), options),
      set: (count) => set('{}', 'a', listOf(count), options),
      'update with a value': (count) => update('[]', listOf(count), options),
      'update with a function': (count) => update(textOf(count), () => {}, options),
      JsonWriter: (count) =>
        listOf(count).reduce((writer, item) => writer.value(item), new JsonWriter(options).array()),
    }),
  )('are limited to 100 in %s', (_, call) => {
    expect(call(100)).toBeTruthy();
    const error = thrown(() => call(101));
    expect(error.code).toBe('number_too_long');
    expect(error.path.at(-1)).toBe(100);
  });
});

describe('set', () => {
  test.each([
    [ORDER, 'id', 1n, ORDER.replace('512281913614499841', '1')],
    ['\uFEFF 1 ', '', [2], '\uFEFF [2] '],
    ['{\n  "a": 1.0\n}', 'b', 2, '{\n  "a": 1.0,\n  "b": 2\n}'],
    ['{"a":1, "b":2}', ['"'], '$&', '{"a":1, "b":2, "\\"":"$&"}'],
    ['{ }', ['a', 0, 'b'], null, '{"a":[{"b":null}] }'],
    ['[1, 2]', '2', 3, '[1, 2, 3]'],
    ['{"a":1,"a":2}', 'a', 3, '{"a":1,"a":3}'],
  ])('in %j at %j', (text, path, value, expected) => {
    expect(set(text, path, value)).toBe(expected);
  });

  test.each([
    ['[1]', '2', 1, 'next index'],
    ['[1]', 'a', 1, 'next index'],
    ['{}', ['a', 1], 1, 'index 0'],
    ['{"a":1}', 'a.b', 1, 'neither'],
    ['{"a":1}', 'a', undefined, 'undefined'],
  ])('refuses %j at %j', (text, path, value, reason) => {
    expect(() => set(text, path, value)).toThrow(reason);
  });
});

test.each([
  ['{\n  "a": 1,\n  "b": 2.0\n}', 'a', '{\n  "b": 2.0\n}'],
  ['{\n  "a": 1.0,\n  "b": 2\n}', 'b', '{\n  "a": 1.0\n}'],
  ['[1, 2, 3]', '1', '[1, 3]'],
  ['[[1]]', '0.0', '[[]]'],
  ['{"a":1,"b":2,"a":3}', 'a', '{"b":2}'],
  ['{"a":1}', 'b.c', '{"a":1}'],
])('remove from %j at %j', (text, path, expected) => {
  expect(remove(text, path)).toBe(expected);
});

test('format and minify keep each token and the order of keys', () => {
  const text = '{"b":1.0,"1":["\\u0061 ",{}],"b":[]}';
  expect(format(text, { indent: '\t', prefix: '> ' })).toBe(
    '{\n> \t"b": 1.0,\n> \t"1": [\n> \t\t"\\u0061 ",\n> \t\t{}\n> \t],\n> \t"b": []\n> }',
  );
  expect(minify(format(text))).toBe(text);
  expect(() => format(text, { indnet: 1 })).toThrow(/indnet/);
});

test.each([
  [ORDER, ['id', 'items.*.sku'], '{"id":512281913614499841,"items":[{"sku":"a"}]}'],
  [ORDER, ['**.n'], '{"items":[{"n":1.0},{"n":2}]}'],
  [ORDER, ['items.1'], '{"items":[{"n":2}]}'],
  [ORDER, ['nope'], '{}'],
  ['{"a":{"b":1},"a":{"c":2}}', ['a.b'], '{}'],
  ['1', ['a'], 'null'],
])('pick from %j by %j', (text, patterns, expected) => {
  expect(pick(text, patterns)).toBe(expected);
});

test('rewrite changes the matching numbers only', () => {
  const text =
    '{"a_id": 512281913614499841, "b_id": "n\\u002fa", "x": [{"c_id": null, "d_id": 1e3}], "m": "1", "k": 1.50}';
  expect(rewrite(text, { '**.*_id': int64({ quoted: true }), m: float() })).toBe(
    '{"a_id": "512281913614499841", "b_id": "n\\u002fa", "x": [{"c_id": null, "d_id": "1000"}], "m": 1.0, "k": 1.50}',
  );
  expect(thrown(() => rewrite(text, { k: int64() }))).toMatchObject({
    code: 'not_an_integer',
    path: ['k'],
  });
  expect(thrown(() => rewrite(text, { x: int64() }))).toMatchObject({
    code: 'not_a_number',
    path: ['x'],
  });
});

test('audit lists what native JSON would change', () => {
  expect(audit('{"a":[512281913614499841,1.0,9007199254740992,1e400],"b":1e-400,"b":0}')).toEqual([
    { path: ['a', 0], text: '512281913614499841', native: Number('512281913614499841') },
    { path: ['a', 3], text: '1e400', native: Infinity },
  ]);
});

test.each([
  '{"a":1,"b":[1,]}',
  '{"a":1} x',
  '{"a":1,"b":"\n"}',
  `{"a":1,"b":${nested(1000)}}`,
  Buffer.from('{"a":"é"}', 'latin1'),
])('every tool gives the error of parse, wherever it stands (%#)', (text) => {
  const expected = thrown(() => parse(text));
  expect(validate(text)).toStrictEqual(expected);
  const tools = [
    audit,
    format,
    minify,
    (input) => [...tokens(input)],
    (input) => set(input, 'a', 1),
    (input) => rewrite(input, {}),
  ];
  for (const tool of [
    ...tools,
    ...[get, getRaw, remove, pick].map((tool) => (input) => tool(input, 'a')),
  ]) {
    expect(thrown(() => tool(text))).toStrictEqual(expected);
  }
});

describe('JsonWriter', () => {
  test('builds what stringify would', () => {
    const options = {
      space: 2,
      quote: 'unsafe',
      escapeHtml: true,
      fields: { 'list.*.m': float() },
    };
    const writer = new JsonWriter(options)
      .object()
      .key('<')
      .value(2n ** 64n)
      .key('list')
      .array();
    writer.value({ m: 1 }).raw(' "&" ').object().end().end().end();
    expect(writer.toString()).toBe(
      stringify({ '<': 2n ** 64n, list: [{ m: 1 }, '&', {}] }, options),
    );
    expect(writer.reset().value(0).toString()).toBe('0');
  });

  test.each([
    (writer) => writer.toString(),
    (writer) => writer.array().toString(),
    (writer) => writer.end(),
    (writer) => writer.key('a'),
    (writer) => writer.array().key('a'),
    (writer) => writer.object().value(1),
    (writer) => writer.object().key('a').key('b'),
    (writer) => writer.object().key('a').end(),
    (writer) => writer.value(1).value(2),
    (writer) => writer.array().value(undefined),
    (writer) => writer.array().token({ type: 'objectEnd', raw: '}' }),
  ])('refuses %s', (misuse) => {
    expect(() => misuse(new JsonWriter())).toThrow(TypeError);
  });

  test('checks raw text, and is unchanged by a refusal', () => {
    const writer = new JsonWriter().array();
    for (const text of ['1,2', '', 'NaN', '1]'])
      expect(() => writer.raw(text)).toThrow(SyntaxError);
    expect(thrown(() => writer.raw(nested(1000))).code).toBe('too_deep');
    expect(writer.raw('1.0').end().toString()).toBe('[1.0]');
  });
});

describe('held to parse', () => {
  const isContainer = (value) => Object(value) === value && !(value instanceof JsonNumber);
  const pathsOf = (value) => [
    [],
    ...Object.entries(isContainer(value) ? value : {}).flatMap(([key, member]) =>
      pathsOf(member).map((path) => [Array.isArray(value) ? +key : key, ...path]),
    ),
  ];
  const at = (value, path) => path.reduce((holder, step) => holder[step], value);
  const same = (actual, expected) => expect(describeValue(actual)).toBe(describeValue(expected));
  const check = (body) => fc.assert(fc.property(documents, body), SEED);

  test('get, getRaw and getMany', () =>
    check((text) => {
      const paths = pathsOf(parse(text));
      const expected = paths.map((path) => at(parse(text), path));
      same(getMany(text, paths), expected);
      same(
        paths.map((path) => parse(getRaw(text, path))),
        expected,
      );
    }));

  test('set and remove', () =>
    check((text) => {
      for (const path of pathsOf(parse(text)).slice(1, 8)) {
        const expected = parse(text);
        const [holder, step] = [at(expected, path.slice(0, -1)), path.at(-1)];
        const added = Array.isArray(holder) ? holder.length : 'added';
        holder[step] = 1e-7;
        holder[added] = 1e-7;
        const edited = set(set(text, path, 1e-7), [...path.slice(0, -1), added], 1e-7);
        same(parse(edited), expected);
        if (Array.isArray(holder)) holder.splice(step, 1);
        else delete holder[step];
        same(parse(remove(edited, path)), expected);
      }
    }));

  test('format, minify, pick, rewrite, validate, tokens and JsonWriter', () =>
    check((text) => {
      const writer = new JsonWriter();
      for (const token of tokens(text)) writer.token(token);
      const expected = parse(text, { keep: 'spelling' });
      for (const copy of [format(text), minify(text), pick(text, ['**']), `${writer}`]) {
        same(parse(copy, { keep: 'spelling' }), expected);
      }
      if (isContainer(expected)) same(parse(pick(text, ['*']), { keep: 'spelling' }), expected);
      const fields = {
        '**': { name: 'text', decode: (input) => `${input}`, encode: (value) => value },
      };
      same(parse(rewrite(text, fields)), parse(text, { fields }));
      expect(validate(text)).toBeUndefined();
    }));

  test('audit', () =>
    check((text) => {
      const value = parse(text, { keep: 'all', integers: 'JsonNumber' });
      const changed = pathsOf(value).filter(
        (path) =>
          at(value, path) instanceof JsonNumber &&
          !at(value, path).equals(at(JSON.parse(text), path)),
      );
      expect(
        audit(text)
          .map(({ path }) => stringify(path))
          .sort(),
      ).toEqual(changed.map((path) => stringify(path)).sort());
    }));

  test('format lays out as JSON.stringify does', () => {
    const property = fc.property(tameDocuments.map(JSON.parse), (value) => {
      expect(format(JSON.stringify(value), { indent: 3 })).toBe(JSON.stringify(value, null, 3));
    });
    fc.assert(property, SEED);
  });
});
