import { createRequire } from 'node:module';
import { JsonNumber, JsonNumberError, parse, stringify } from '@jsonum/core';
import { jsonumTransformer, registerJsonum, registerNumberClass } from '@jsonum/superjson';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { SuperJSON as SuperJson2 } from 'superjson';
import { SuperJSON as SuperJson1 } from 'superjson-1';
import { describe, expect, test, vi } from 'vitest';

const require = createRequire(import.meta.url);
const LONG = '1234567890123456789012345678.1234';
const number = (text) => new JsonNumber(text);
const payload = (json, name) => ({ json, meta: { values: [['custom', name]] } });

// People keep payloads like this one. It must open in every later version.
const STORED =
  '{"json":{"price":"10.50","list":["1e400","-0"],"id":"512281913614499841","total":"1.5e+27"},' +
  '"meta":{"values":{"price":[["custom","jsonum"]],"list.0":[["custom","jsonum"]],' +
  '"list.1":[["custom","jsonum"]],"id":["bigint"],"total":[["custom","decimal.js"]]}}}';

describe.each([
  ['superjson 2', SuperJson2],
  ['superjson 1.13', SuperJson1],
])('%s', (_, SuperJson) => {
  const superjson = registerJsonum(new SuperJson());
  const trip = (value, host = superjson) => host.parse(host.stringify(value));

  test('carries a JsonNumber wherever it stands', () => {
    const value = {
      nested: [{ a: number(LONG) }],
      map: new Map([[number('1.0'), number('1.00')]]),
      set: new Set([number('1e400'), number('1e400')]),
      beside: [new Date(0), 2n ** 64n, -0, Number.NaN, Infinity, undefined],
    };
    expect(trip(value)).toStrictEqual(value);
    expect(trip(value).set.size).toBe(2);
    expect(trip(number(LONG))).toStrictEqual(number(LONG));
  });

  test('keeps any spelling', () => {
    const literal = fc.stringMatching(/^-?(0|[1-9]\d{0,22})(\.\d{1,22})?([eE][+-]?\d{1,9})?$/);
    fc.assert(
      fc.property(fc.array(literal), (literals) => {
        const text = `[${literals}]`;
        expect(stringify(trip(parse(text, { keep: 'spelling' })))).toBe(text);
      }),
      { seed: 1 },
    );
  });

  test.each([false, true])('keeps shared and equal values, with dedupe %s', (dedupe) => {
    const shared = number('1.0');
    const value = {
      a: shared,
      b: [shared],
      set: new Set(parse('[1e400,2e400]')),
      c: parse('1e400'),
    };
    expect(trip(value, registerJsonum(new SuperJson({ dedupe })))).toStrictEqual(value);
  });

  test('reads and writes the stored format', () => {
    const host = registerNumberClass(registerJsonum(new SuperJson()), Decimal, 'decimal.js');
    const value = {
      price: number('10.50'),
      list: [number('1e400'), number('-0')],
      id: 512281913614499841n,
      total: new Decimal('15e26'),
    };
    expect(host.parse(STORED)).toStrictEqual(value);
    expect(host.serialize(value)).toMatchObject(JSON.parse(STORED));
  });

  test('the default export and each instance are registered apart', () => {
    expect(registerJsonum(registerJsonum(SuperJson))).toBe(SuperJson);
    expect(trip(number(LONG), SuperJson)).toStrictEqual(number(LONG));
    const bare = new SuperJson();
    expect(() => bare.parse(SuperJson.stringify(number(LONG)))).toThrow('unknown custom value');
    expect(trip(number(LONG), bare)).toBe(LONG);
    bare.registerCustom(jsonumTransformer, 'jsonum');
    expect(bare.parse(SuperJson.stringify(number(LONG)))).toStrictEqual(number(LONG));
  });

  test("takes another copy's JsonNumber, and no look-alike", async () => {
    vi.resetModules();
    const core = await import('@jsonum/core');
    expect(core.JsonNumber).not.toBe(JsonNumber);
    expect(trip([new core.JsonNumber('1.0'), { text: '1' }])).toStrictEqual([
      number('1.0'),
      { text: '1' },
    ]);
  });

  test('has the same length limit on both sides', () => {
    const longest = '1'.repeat(10_000);
    expect(trip(number(longest)).text).toBe(longest);
    expect(() => superjson.serialize(number(`${longest}1`))).toThrow('at most 10000');
    expect(() => superjson.deserialize(payload(`${longest}1`, 'jsonum'))).toThrow('at most 10000');
  });

  test('refuses to write a blank', () => {
    expect(() => superjson.serialize(new JsonNumber())).toThrow(JsonNumberError);
  });

  const TAMPERED = [
    '',
    ' 1',
    '0x10',
    '1_0',
    '+1',
    '1,"a":2',
    1.5,
    null,
    undefined,
    true,
    ['1'],
    { text: '1' },
  ];

  test.each([...TAMPERED, 'NaN'].map((json) => [json]))('refuses the payload %j', (json) => {
    expect(() => superjson.deserialize(payload(json, 'jsonum'))).toThrow(JsonNumberError);
  });

  describe.each([
    ['decimal.js', Decimal],
    ['big.js', Big],
    ['bignumber.js', BigNumber],
  ])('%s', (name, Class) => {
    const host = registerNumberClass(registerJsonum(new SuperJson()), Class, name);
    const special = Class === Big ? [] : ['NaN', 'Infinity', '-Infinity'];

    test.each([LONG, '0', '-0', '-1.5e-400', '1e+999999', ...special])(
      'carries %s as itself',
      (text) => {
        const [value] = trip(new Set([new Class(text)]), host);
        expect(value).toBeInstanceOf(Class);
        expect(value.valueOf()).toBe(new Class(text).valueOf());
      },
    );

    test('takes instances of the CommonJS build', () => {
      const value = new (require(name))(LONG);
      expect(value).not.toBeInstanceOf(Class);
      expect(trip(value, host)).toStrictEqual(new Class(LONG));
    });

    test('leaves look-alikes and other classes alone', () => {
      const fake = {
        toStringTag: '[object Decimal]',
        _isBigNumber: true,
        s: 1,
        e: 0,
        c: [1],
        d: [1],
      };
      expect(trip(fake, host)).toStrictEqual(fake);
      for (const Other of [Decimal, Big, BigNumber].filter((Other) => Other !== Class)) {
        expect(host.serialize(new Other('1')).meta).toBeUndefined();
      }
    });

    test('refuses a tampered payload, and one past its range', () => {
      for (const json of [
        ...TAMPERED,
        '1'.repeat(10_001),
        `1e${'9'.repeat(30)}`,
        `1e-${'9'.repeat(30)}`,
      ]) {
        expect(() => host.deserialize(payload(json, name))).toThrow(JsonNumberError);
      }
      expect(() => host.serialize(new Class('1'.repeat(10_001)))).toThrow('at most 10000');
    });
  });

  test('a class set to avoid exponents is not made to expand one', () => {
    const Plain = Decimal.clone({ toExpPos: 9e15 });
    const host = registerNumberClass(new SuperJson(), Plain, 'plain');
    expect(host.serialize(host.deserialize(payload('1e999999999', 'plain'))).json).toBe(
      '1e+999999999',
    );
  });

  test('big.js works in strict mode', () => {
    const Strict = Object.assign(Big(), { strict: true });
    const host = registerNumberClass(new SuperJson(), Strict, 'big.js');
    expect(host.serialize(trip([new Strict('-0'), new Strict(LONG)], host)).json).toEqual([
      '-0',
      new Strict(LONG).toString(),
    ]);
  });

  test('a value that the registered class could not open is not written', () => {
    const host = registerNumberClass(new SuperJson(), Decimal.clone({ maxE: 10 }), 'small');
    expect(() => host.serialize(new Decimal('1e20'))).toThrow('a value that small holds');
  });

  test('wrong arguments are a TypeError', () => {
    expect(() => registerNumberClass(superjson, undefined, 'a')).toThrow('Expected a class');
    for (const name of [undefined, '', 'jsonum']) {
      expect(() => registerNumberClass(superjson, Decimal, name)).toThrow('Expected a name');
    }
  });
});
