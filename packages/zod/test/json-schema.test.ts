import { z } from '@jsonum/zod';
import { describe, expect, test } from 'vitest';
import { describesOutput, ID } from './support.ts';

function described(schema, io, params = {}) {
  const { $schema, ...json } = z.toJSONSchema(schema, { io, ...params });
  return json;
}

const bare = { accept: 'bare' };

describe('input', () => {
  test('is a number or a string, as accept says', () => {
    const number = { type: 'integer', format: 'int64' };
    const string = { type: 'string', format: 'int64', pattern: '^-?(?:0|[1-9][0-9]*)$' };
    expect(described(z.jsonumInt64(), 'input')).toEqual({ anyOf: [number, string] });
    expect(described(z.jsonumInt64(bare), 'input')).toEqual(number);
    expect(described(z.jsonumInt64({ accept: 'quoted' }), 'input')).toEqual(string);
  });

  test.each([
    ['jsonumUint64', ['0', `${ID}`], ['-1', '007', '']],
    ['jsonumDecimal', ['-10.50', '1E+3'], ['1.', 'NaN', '1x5']],
    ['jsonumFloat', ['1.0', 'NaN', '-Infinity'], ['+1', 'xNaN']],
  ])('the pattern of %s agrees with the schema', (name, good, bad) => {
    const schema = z[name]({ accept: 'quoted' });
    const pattern = new RegExp(described(schema, 'input').pattern);
    for (const text of [...good, ...bad]) {
      expect([pattern.test(text), schema.safeParse(text).success], text).toEqual(
        Array(2).fill(good.includes(text)),
      );
    }
  });

  test.each([
    [z.jsonumUint64(bare), { type: 'integer', format: 'uint64', minimum: 0 }],
    [z.jsonumInteger(bare).positive().min(0n), { type: 'integer', exclusiveMinimum: 0 }],
    [z.jsonumInteger(bare).max(9n).lt(9n).max(10n), { type: 'integer', exclusiveMaximum: 9 }],
    [z.jsonumInteger(bare).multipleOf(5n), { type: 'integer', multipleOf: 5 }],
    [z.jsonumInteger(bare).min(1n).max(ID), { type: 'integer', minimum: 1 }],
    [z.jsonumFloat(bare).max(1.5), { type: 'number', format: 'double', maximum: 1.5 }],
    [
      z.jsonumInteger({ ...bare, min: 1, max: '1e3' }),
      { type: 'integer', minimum: 1, maximum: 1000 },
    ],
    [
      z.jsonumInteger({ ...bare, min: 1, max: ID }).gt(1n),
      { type: 'integer', exclusiveMinimum: 1 },
    ],
    [
      z.jsonumFloat({ ...bare, max: 1.5 }).max(2),
      { type: 'number', format: 'double', maximum: 1.5 },
    ],
    [
      z.jsonumDecimal({ ...bare, min: '0.010' }),
      { type: 'number', format: 'decimal', minimum: 0.01 },
    ],
    [
      z.jsonumUint64({ ...bare, as: 'number' }),
      { type: 'integer', format: 'uint64', minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    ],
    [z.jsonumFloat(bare).int(), { type: 'integer', format: 'double' }],
    [z.jsonumDecimal(bare).min('0.010'), { type: 'number', format: 'decimal', minimum: 0.01 }],
  ])('has the tightest bounds that are safe as numbers (%#)', (schema, json) => {
    expect(described(schema, 'input')).toEqual(json);
  });

  test('keeps descriptions and a bigint default', () => {
    const schema = z.jsonumInteger(bare).describe('Page').default(1n);
    const json = { type: 'integer', description: 'Page', default: 1 };
    expect(described(schema, 'input')).toEqual(json);
    expect(described(schema.meta({ title: 'P' }), 'input')).toEqual({ ...json, title: 'P' });
    expect(described(z.jsonumInt64().default(ID), 'input').default).toBe(`${ID}`);
  });
});

describe.runIf(describesOutput)('output', () => {
  test('is what the program holds', () => {
    const schema = z.object({
      id: z.jsonumInt64().min(1n).default(1n),
      key: z.jsonumUint64({ as: 'string' }),
      net: z.jsonumDecimal(),
      size: z.jsonumInt64({ as: 'number', min: 0 }).max(9).default(1),
    });
    expect(described(schema, 'output').properties).toEqual({
      id: { type: 'integer', format: 'int64', minimum: 1, default: 1 },
      key: { type: 'string', format: 'uint64', pattern: '^(?:0|[1-9][0-9]*)$' },
      net: { type: 'number', format: 'decimal' },
      size: { type: 'integer', format: 'int64', minimum: 0, maximum: 9, default: 1 },
    });
  });

  test.each(['draft-4', 'openapi-3.0'])('%s marks an exclusive bound with a flag', (target) => {
    expect(described(z.jsonumInteger().positive(), 'output', { target })).toEqual({
      type: 'integer',
      minimum: 0,
      exclusiveMinimum: true,
    });
  });
});

test('z.jsonum and z.jsonumJson show the schema inside', () => {
  const inner = z.object({ lat: z.number().default(0), id: z.jsonumInt64().optional() });
  for (const io of ['input', 'output']) {
    expect(described(z.jsonum(inner), io)).toEqual(described(inner, io));
  }
  expect(described(z.jsonumJson(inner), 'input')).toEqual({ type: 'string' });
  expect(described(z.jsonumJson(inner), 'output')).toEqual(described(inner, 'output'));
});
