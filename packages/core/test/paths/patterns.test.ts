import fc from 'fast-check';
import { expect, test } from 'vitest';
import { int64, parse, stringify } from '../../src/index.ts';
import { parseStream } from '../../src/stream/index.ts';
import { SEED, thrown } from '../support/helpers.ts';

const read = (text, pattern) => parse(text, { fields: { [pattern]: int64() } });
const PAGE = '{"content":[{"id":1},{"id":2}],"size":2}';

test.each([
  ['content[*].id', [1n, 2n]],
  ['content[].id', [1n, 2n]],
  ['content.[].id', [1n, 2n]],
  ['content[0].id', [1n, 2]],
  ['$.content[*].id', [1n, 2n]],
  ['$.content.1.id', [1, 2n]],
  ['$..id', [1n, 2n]],
  ['$..[1].id', [1, 2n]],
  ['$.content..id', [1n, 2n]],
  [`$['content'][1]["i\\u0064"]`, [1, 2n]],
  ['content..id', [1, 2]],
  ['content\\[0].id', [1, 2]],
  ['\\$.content.*.id', [1, 2]],
  ['content[0]id', [1, 2]],
  ['["*"][0].id', [1, 2]],
])('%s gives %o', (pattern, ids) => {
  expect(read(PAGE, pattern)).toEqual({ content: ids.map((id) => ({ id })), size: 2 });
});

test.each([
  ['{"a[0]":1,"a":[1]}', 'a[0]', { 'a[0]': 1n, a: [1n] }],
  ['{"a[x]":1}', 'a[*]', { 'a[x]': 1n }],
  ['{"$":1}', '$', { $: 1n }],
  ['{"$":{"id":1}}', '$.id', { $: { id: 1n } }],
  ['{"$ref":1,"ref":1}', '$ref', { $ref: 1n, ref: 1 }],
  ['{"f[id]":[1]}', 'f[id][0]', { 'f[id]': [1n] }],
  ['{"":{"a":[1]},"a":[1]}', '.a[0]', { '': { a: [1n] }, a: [1] }],
  ['[[1]]', '[0][0]', [[1n]]],
])('in %s, %s matches what it names', (text, pattern, value) => {
  expect(read(text, pattern)).toEqual(value);
});

test('the path in an error is a pattern for that value', () => {
  const key = fc.string({ unit: fc.constantFrom(...'a0 .*$[]"\'\\\n\x7fé😀'), maxLength: 4 });
  const property = fc.property(
    fc.array(fc.oneof(key, fc.constant(0)), { minLength: 1 }),
    (path) => {
      const wrap = (leaf) =>
        path.reduceRight((inner, step) => (step === 0 ? [inner] : { [step]: inner }), leaf);
      const { message } = thrown(() => parse(stringify(wrap(2n ** 60n)), { integers: 'error' }));
      const [, pattern] = /\(at (.*), line/s.exec(message);
      expect(read(stringify(wrap(1)), pattern)).toEqual(wrap(1n));
    },
  );
  fc.assert(property, SEED);
});

test('brackets hold in writing and in streams', async () => {
  const fields = { '$.content[*].id': int64({ quoted: true }) };
  expect(stringify(JSON.parse(PAGE), { fields })).toBe(PAGE.replace(/"id":(\d)/g, '"id":"$1"'));
  const ids = [];
  for await (const id of parseStream([PAGE], { select: 'content[].id' })) ids.push(id);
  expect(ids).toEqual([1, 2]);
});

test('a type that was not called says so', () => {
  expect(() => parse('{}', { fields: { id: int64 } })).toThrow(
    new TypeError(
      'Expected a number type for "id" in fields, found a function; call it, as in int64()',
    ),
  );
});
