import 'reflect-metadata';
import { createRequire } from 'node:module';
import * as main from '@jsonum/class-transformer';
import * as validator from '@jsonum/class-transformer/validator';
import { JsonNumber, parse } from '@jsonum/core';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { instanceToInstance, plainToInstance, Type } from 'class-transformer';
import { validateSync } from 'class-validator';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';

const { parseInstance, stringifyInstance } = main;
const require = createRequire(import.meta.url);
const LONG = '123456789012345678901234567890.12';

/** A class whose property `net` has these decorators, and is declared as of this type. */
function declare(Declared, ...decorators) {
  class Order {}
  const all = [...decorators, Reflect.metadata('design:type', Declared)];
  Reflect.decorate(all, Order.prototype, 'net');
  return Order;
}

/** What either entry says against a value: the one throws, and the other fails validation. */
function faultOf(Order, net) {
  try {
    return validateSync(plainToInstance(Order, { net }))[0]?.constraints.jsonum;
  } catch (error) {
    return error.message;
  }
}

describe.each([
  ['the main entry', main],
  ['/validator', validator],
])('%s', (_entry, { DecimalNumber, DecimalString }) => {
  test('every form of input is held and written with its places', () => {
    class Order {
      @DecimalNumber({ places: 2 }) net!: JsonNumber;
      @DecimalString({ places: 8 }) rate!: string;
      @DecimalString({ places: 2, round: true }) parts!: JsonNumber[];
    }
    const text = '{"net":10.5,"rate":1e-7,"parts":[1.005,"-1.005",2]}';
    for (const order of [parseInstance(Order, text), plainToInstance(Order, parse(text))]) {
      expect(order).toMatchObject({ net: new JsonNumber('10.50'), rate: '0.00000010' });
      expect(stringifyInstance(order)).toBe(
        '{"net":10.50,"rate":"0.00000010","parts":["1.01","-1.01","2.00"]}',
      );
    }
  });

  test.each([
    ['10.999', 'at most 2 decimal places, found 10.999'],
    ['1e-999999', 'at most 2 decimal places, found 1e-999999'],
    ['1000', 'decimal (-999.99 to 999.99), found 1000'],
    ['1e999999', 'decimal (-999.99 to 999.99), found 1e999999'],
  ])('%s is refused at its field, in both directions', (text, reason) => {
    for (const as of [undefined, 'string', Big]) {
      const Order = declare(Object, DecimalNumber({ precision: 5, places: 2, as }));
      for (const net of [text, new JsonNumber(text)]) {
        expect(faultOf(Order, net)).toContain(`net: Expected ${reason}`);
        expect(() => stringifyInstance(Object.assign(new Order(), { net }))).toThrow(reason);
      }
    }
  });

  test('places spends the budget for large exponents', () => {
    const Order = declare(Array, DecimalString({ places: 2 }));
    expect(faultOf(Order, Array(101).fill('1e500'))).toContain('at most 100 decimals');
  });

  test('a wrong option fails where the class is declared', () => {
    expect(() => DecimalString({ precision: 10 })).toThrow('precision needs the option places');
    expect(() => DecimalNumber({ as: Number })).toThrow('a decimal class such as Big');
  });

  describe.each([
    ['big.js', Big, require('big.js')],
    ['big.js as CommonJS', require('big.js'), Big],
    ['big.js, strict', Object.assign(Big(), { NE: -1, PE: 1, strict: true }), Big],
    ['decimal.js', Decimal, require('decimal.js')],
    ['decimal.js as CommonJS', require('decimal.js'), Decimal],
    ['bignumber.js', BigNumber, require('bignumber.js')],
    ['bignumber.js as CommonJS', require('bignumber.js'), BigNumber],
  ])('as: %s', (_class, Class, OtherBuild) => {
    const money = DecimalNumber({ as: Class, places: 2 });
    const Order = declare(Class, money);

    test.each([
      ['alone', Order, {}],
      ['under implicit conversion', Order, { enableImplicitConversion: true }],
      ['below a @Type', declare(Class, ...[Type(() => Class), money]), {}],
      ['above a @Type', declare(Class, ...[money, Type(() => Class)]), {}],
    ])('gives an instance, and copies and writes it, %s', (_case, Order, options) => {
      for (const net of [LONG, new JsonNumber(LONG), new Class(LONG), new OtherBuild(LONG)]) {
        const order = plainToInstance(Order, { net }, options);
        for (const held of [order, instanceToInstance(order, options)]) {
          expect(held.net).toBeInstanceOf(Class);
          expect(validateSync(held, { forbidUnknownValues: false })).toEqual([]);
          expect(stringifyInstance(held, options)).toBe(`{"net":${LONG}}`);
        }
      }
    });

    test('a sum is written with its places, and never with an exponent', () => {
      const Rates = declare(Array, DecimalString({ as: Class, places: 8 }));
      const rates = parseInstance(Rates, '{"net":[1e-7,10.5]}');
      rates.net.push(rates.net[0].plus(rates.net[0]), new OtherBuild('1e21'));
      expect(stringifyInstance(rates)).toBe(
        `{"net":["0.00000010","10.50000000","0.00000020","${10n ** 21n}.00000000"]}`,
      );
    });

    test('an instance is checked, and neither its fields nor a list pass for one', () => {
      const net = new OtherBuild('10.999');
      expect(faultOf(Order, net)).toContain('at most 2 decimal places');
      expect(() => stringifyInstance(Object.assign(new Order(), { net }))).toThrow(
        'Order.net: Expected at most 2 decimal places',
      );
      expect(faultOf(Order, { s: 1, e: 0, c: [1], d: [1] })).toContain('found an object');
      expect(faultOf(Order, ['1'])).toContain('found an array');
    });
  });

  test.each([Decimal, BigNumber])('NaN and the infinities of class %# are no numbers', (as) => {
    const Order = declare(as, DecimalString({ as, places: 2 }));
    for (const net of [new as('NaN'), new as('-Infinity')]) {
      expect(faultOf(Order, net)).toContain('net: Expected decimal');
      expect(() => stringifyInstance(Object.assign(new Order(), { net }))).toThrow(
        expect.objectContaining({ code: 'not_a_number', path: ['net'] }),
      );
    }
  });
});
