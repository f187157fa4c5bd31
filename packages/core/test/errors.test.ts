import { JsonLimitError, JsonSyntaxError, parse, stringify } from '@jsonum/core';
import { describe, expect, test } from 'vitest';
import { nested, thrown } from './support/helpers.ts';

describe('a syntax error', () => {
  test.each([
    ['[1,]', 'trailing comma', 3, [1]],
    ['{"a":{"b":1,}}', 'trailing comma', 12, ['a']],
    ['// note\n1', 'comments', 0, []],
    ['[1 /* note */]', 'comments', 3, []],
    ["{'a':1}", 'single quotes', 1, []],
    ['{"a":“x”}', 'curly quotes', 5, ['a']],
    ['{"a":NaN}', 'allowNonFinite', 5, ['a']],
    ['[-Infinity]', 'allowNonFinite', 1, [0]],
    ['```json\n1\n```', 'Markdown', 0, []],
    ['<!DOCTYPE html>', 'HTML', 0, []],
    ['{"a":1}\n{"a":2}', 'several documents', 8, []],
    ['{"a":[1,2', 'cut off', 9, ['a']],
    ['{"a":"x', 'cut off', 7, ['a']],
    ['[tru', 'cut off', 1, [0]],
    ['', 'empty', 0, []],
    ['{"price":12,50}', 'decimal comma', 12, []],
    ['12,50', 'decimal comma', 2, []],
    ['{a:1}', 'double quotes', 1, []],
    ['{12345678901234567890:1}', 'double quotes', 1, []],
    ['01', 'leading zeros', 1, []],
    ['[1.]', 'a digit', 3, [0]],
    ['1.', 'a digit', 2, []],
    ['"a\nb"', '"\\n"', 2, []],
    ['"\\x"', 'escape', 2, []],
    ['"\\u12g4"', 'hex digit', 5, []],
    ['[\u00a01]', 'U+00A0', 1, [0]],
    ['{\0"\0', 'encoding', 1, []],
  ])('in %j names %s', (text, cause, position, path) => {
    const error = thrown(() => parse(text));
    expect(error).toBeInstanceOf(JsonSyntaxError);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({ name: 'JsonSyntaxError', code: 'syntax', position, path });
    expect(error.message).toContain(cause);
  });

  test('gives the line, the column and the path', () => {
    expect(thrown(() => parse('\uFEFF{\r\n "results": [0, 1, 2, {"t": x}]}')).message).toBe(
      'Expected a value, found "x" (at results[3].t, line 2, column 29)',
    );
    expect(thrown(() => parse('\uFEFFx'))).toMatchObject({ line: 1, column: 1 });
    expect(thrown(() => parse('{"a.b":{"\\n":?}}')).message).toContain('["a.b"]["\\n"]');
  });
});

describe('limits', () => {
  test.each([
    ['100,000 arrays', nested(100_000), 'too_deep', 'maxDepth'],
    ['one level too many', nested(1001), 'too_deep', 'maxDepth'],
    ['objects that never close', '{"a":'.repeat(100_000), 'too_deep', 'maxDepth'],
    ['a long integer', '1'.repeat(10_001), 'number_too_long', 'maxNumberLength'],
    ['a long zero', `[0.${'0'.repeat(10_000)}]`, 'number_too_long', 'maxNumberLength'],
    ['a long exponent', `[1e${'0'.repeat(10_000)}]`, 'number_too_long', 'maxNumberLength'],
  ])('%s', (_name, text, code, option) => {
    const error = thrown(() => parse(text));
    expect(error).toBeInstanceOf(JsonLimitError);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(option) });
  });

  test('allow exactly what they say, and ignore what is in strings', () => {
    expect(stringify(parse(nested(1000)))).toBe(nested(1000));
    expect(parse('9'.repeat(10_000))).toBe(10n ** 10_000n - 1n);
    for (const inside of ['['.repeat(9000), '[]\\"'.repeat(9000), `[${'1'.repeat(20_000)}]`]) {
      expect(parse(`["${inside}"]`)).toEqual(JSON.parse(`["${inside}"]`));
    }
  });

  test('can be lowered', () => {
    expect(thrown(() => parse('[[1]]', { maxDepth: 1 }))).toMatchObject({
      code: 'too_deep',
      path: [0],
    });
    expect(thrown(() => stringify([[1]], { maxDepth: 1 }))).toMatchObject({
      code: 'too_deep',
      path: [0],
    });
    expect(thrown(() => parse('[1234]', { maxNumberLength: 3 })).code).toBe('number_too_long');
  });

  test('can be lifted without overflowing the stack', () => {
    const text = nested(100_000, '12345678901234567890');
    const value = parse(text, { maxDepth: Infinity, reviver: (_key, same) => same });
    expect(stringify(value, { maxDepth: Infinity })).toBe(text);
    expect(stringify(parse(text, { maxDepth: Infinity }), { maxDepth: Infinity })).toBe(text);
    expect(thrown(() => stringify(value)).code).toBe('too_deep');
  });
});

test('no message echoes a huge input', () => {
  const huge = 'x'.repeat(1_000_000);
  for (const call of [
    () => parse(huge),
    () => parse(`{"${huge}":?}`),
    () => parse(`{"${huge}":1,"${huge}":1}`, { duplicateKeys: 'error' }),
    () => parse(`{"${huge.slice(0, 40)}":`.repeat(2000)),
    () => parse('1'.repeat(1_000_000)),
    () => parse('1'.repeat(9000), { integers: 'error' }),
    () => parse('1', { [huge]: 1 }),
    () => parse('1', { keep: huge }),
  ]) {
    expect(thrown(call).message.length).toBeLessThan(400);
  }
});
