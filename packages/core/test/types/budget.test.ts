import { expect, test } from 'vitest';
import { decimal, integer, JsonLimitError, JsonNumber, parse } from '../../src/index.ts';

const listOf = (count, literal) => `[${Array(count).fill(literal)}]`;
const fields = { '*': integer() };

test.each(['1e9990', '"1E+401"'])('a document may expand 100 literals such as %s', (literal) => {
  expect(parse(listOf(100, literal), { fields })).toHaveLength(100);
  const tooMany = () => parse(listOf(101, literal), { fields });
  expect(tooMany).toThrow(JsonLimitError);
  expect(tooMany).toThrow(
    expect.objectContaining({ code: 'number_too_long', path: [100], line: 1 }),
  );
});

test('nothing is counted that is not expanded far', () => {
  expect(parse(listOf(200, '1e400'), { fields })[199]).toBe(10n ** 400n);
  expect(parse(listOf(200, '1'.repeat(500)), { fields })).toHaveLength(200);
  const text = listOf(200, '1e9990');
  expect(parse(text)[199]).toEqual(new JsonNumber('1e9990'));
  expect(parse(text, { fields: { '*': decimal() } })[199]).toEqual(new JsonNumber('1e9990'));
});

test('single conversions have no budget', () => {
  const type = integer();
  const values = Array.from({ length: 101 }, () => type.decode('1e401'));
  expect(values[100]).toBe(10n ** 401n);
});
