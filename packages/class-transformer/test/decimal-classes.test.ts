import 'reflect-metadata';
import { createRequire } from 'node:module';
import {
  DecimalNumber,
  DecimalString,
  Float,
  Int64,
  Jsonum,
  parseInstance,
  stringifyInstance,
} from '@jsonum/class-transformer';
import * as validator from '@jsonum/class-transformer/validator';
import { decimal, JsonNumber } from '@jsonum/core';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import { validateSync } from 'class-validator';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const LONG = '12345678901234567890.12345';

class Row {
  @Expose({ name: 'sum' }) @DecimalString({ accept: 'quoted' }) total!: JsonNumber;
  @Expose() @DecimalNumber({ accept: 'bare' }) grid!: JsonNumber[][];
  @Expose() @Int64() id!: bigint;
  @Expose() @Float() mass!: number;
}

describe.each([
  ['decimal.js', Decimal, require('decimal.js')],
  ['a clone of decimal.js', Decimal, Decimal.clone({ precision: 5 })],
  ['big.js', Big, require('big.js')],
  ['bignumber.js', BigNumber, require('bignumber.js')],
])('%s', (_, Class, Other) => {
  const long = new Other(LONG);

  describe('on a decorated property', () => {
    const rest = { grid: [[long, 1.5, null]], id: new Other(7), mass: new Other(2) };
    const text = `{"sum":"${LONG}","grid":[[${LONG},1.5,null]],"id":7,"mass":2.0}`;
    const exact = new JsonNumber(LONG);
    const held = { total: exact, grid: [[exact, new JsonNumber('1.5'), null]], id: 7n, mass: 2 };

    test.each([{}, { excludeExtraneousValues: true }, { enableImplicitConversion: true }])(
      'is read as its digits in each direction, with %j',
      (options) => {
        expect({ ...plainToInstance(Row, { sum: long, ...rest }, options) }).toStrictEqual(held);
        const row = Object.assign(new Row(), { total: long, ...rest });
        expect(stringifyInstance(row, options)).toBe(text);
        // class-transformer clones a renamed property under its other name.
        expect(instanceToInstance(row, options)).toMatchObject({
          sum: exact,
          grid: [[exact, 1.5, null]],
          id: 7n,
        });
      },
    );

    test('is checked, and so are its neighbours', () => {
      expect(() => plainToInstance(Row, { id: long })).toThrow('Row.id: Expected a whole number');
      expect(() => plainToInstance(Row, { grid: [[long, 2 ** 60]] })).toThrow('been rounded');
      expect(() => plainToInstance(Row, { grid: [[long, '1']] })).toThrow('without quotes');
      expect(() => plainToInstance(Row, { grid: long })).toThrow(
        'array of decimal, found a number',
      );
    });

    test('is valid', () => {
      class Checked {
        @validator.DecimalString({ min: 0 }) total: unknown;
      }
      const check = (total) => validateSync(Object.assign(new Checked(), { total })).length;
      expect([check(long), check(new Other(-1))]).toEqual([0, 1]);
    });
  });

  describe('in numberClasses', () => {
    const write = (value, options = {}) =>
      stringifyInstance(value, options, { numberClasses: [Class] });

    test.each([{}, { ignoreDecorators: true }, { enableCircularCheck: true }])(
      'is written as its digits wherever it stands, with %j',
      (options) => {
        const value = { a: [{ long }], map: new Map([['k', long]]), set: new Set([long]) };
        expect(write(value, options)).toBe(
          `{"a":[{"long":${LONG}}],"map":{"k":${LONG}},"set":[${LONG}]}`,
        );
        expect(write(long, options)).toBe(LONG);
      },
    );

    test("follows the class's own rules", () => {
      class Account {
        @Expose({ name: 'sum' }) total = long;
        @Exclude() secret = long;
        @Expose() @Type(() => Other) typed = long;
        @Expose() @Transform(({ value }) => value.plus(1)) next = new Other(1);
        @Expose() get fee() {
          return new Class('0.5');
        }
      }
      for (const options of [{}, { excludeExtraneousValues: true }]) {
        expect(write(new Account(), options)).toBe(
          `{"sum":${LONG},"typed":${LONG},"next":2,"fee":0.5}`,
        );
      }
    });

    test('leaves other objects, and later calls, as they were', () => {
      const map = new Map([['k', { s: 1 }]]);
      const seen = [];
      const replacer = (key, value) => seen.push(key) && value;
      const options = { numberClasses: [Class], replacer };
      expect(stringifyInstance({ map, long }, {}, options)).toBe(
        `{"map":{"k":{"s":1}},"long":${LONG}}`,
      );
      expect(seen).toEqual(['', 'map', 'k', 's', 'long']);
      const { constructor: _, ...fields } = long;
      expect(instanceToPlain({ map, long })).toStrictEqual({ map: { k: { s: 1 } }, long: fields });
    });
  });
});

test('a number class with only private fields is written too', () => {
  class Money {
    #digits = LONG;
    toString() {
      return this.#digits;
    }
  }
  expect(stringifyInstance([new Money()], {}, { numberClasses: [Money] })).toBe(`[${LONG}]`);
  expect(() => stringifyInstance([], {}, { numberClasses: [1] as never })).toThrow('numberClasses');
});

test('a clone of a number class that an earlier call met makes no difference', () => {
  const Clone = Decimal.clone();
  class Computed {
    @Expose() get fee() {
      return new Clone('0.5');
    }
  }
  const write = (value, Class = Decimal) =>
    stringifyInstance(value, {}, { numberClasses: [Class] });
  const first = write(new Computed());
  expect(write([new Clone(1)])).toBe('[1]');
  expect(write(new Computed())).toBe(first);
  expect(write(new Computed(), Clone)).toBe('{"fee":0.5}');
});

test('NaN is no decimal, and parsed JSON cannot pass for a decimal class', () => {
  for (const sum of [new Decimal(Number.NaN), { toExponential: 1, s: 1, e: 0, d: [1] }]) {
    expect(() => plainToInstance(Row, { sum })).toThrow('Row.total: Expected decimal');
  }
});

test('a custom type keeps the decimal class that it holds', () => {
  const type = {
    name: 'decimal',
    decode: (input) => new Decimal(decimal().decode(input).text),
    encode: (value) => value.toFixed(2),
  };
  class Priced {
    @Jsonum(type) price!: Decimal;
  }
  const priced = instanceToInstance(parseInstance(Priced, '{"price":1.5}'));
  expect(priced.price).toStrictEqual(new Decimal('1.5'));
  expect(stringifyInstance(priced)).toBe('{"price":"1.50"}');
});
