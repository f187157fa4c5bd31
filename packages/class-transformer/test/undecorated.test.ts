import 'reflect-metadata';
import '@jsonum/class-transformer';
import { isJsonNumber, JsonNumber, stringify } from '@jsonum/core';
import {
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Type,
} from 'class-transformer';
import { describe, expect, test, vi } from 'vitest';

const LONG = '1234567890123456789012345678.1234';
const long = new JsonNumber(LONG);

class Exposed {
  @Expose() one!: JsonNumber;
  @Expose() either!: JsonNumber | number;
  @Expose() @Type(() => JsonNumber) list!: JsonNumber[];
  @Expose() @Type(() => JsonNumber) map!: Map<string, JsonNumber>;
}

describe.each([{}, { enableImplicitConversion: true }, { ignoreDecorators: true }])(
  'with %j',
  (options) => {
    class Bare {}
    const plain = { one: long, list: [[long]], nested: { deep: [{ long }] }, id: 2n ** 64n };

    test('a JsonNumber survives at any depth, in all three directions', () => {
      const instance = plainToInstance(Bare, plain, options);
      expect({ ...instance }).toStrictEqual(plain);
      expect({ ...instanceToInstance(instance, options) }).toStrictEqual(plain);
      expect(instanceToPlain(instance, options)).toStrictEqual(plain);
    });

    test('also in a Map or a Set', () => {
      const instance = Object.assign(new Bare(), {
        map: new Map([['k', long]]),
        set: new Set([long]),
      });
      const clone = instanceToInstance(instance, options);
      expect(clone.map.get('k')?.equals(long)).toBe(true);
      for (const value of [instance, clone]) {
        expect(instanceToPlain(value, options)).toStrictEqual({ map: { k: long }, set: [long] });
      }
    });

    test('also where the declared type is unknown', () => {
      class Loose {
        @Expose() value: unknown;
      }
      expect(plainToInstance(Loose, { value: long }, options).value).toStrictEqual(long);
    });

    test('an object of the same shape stays an object', () => {
      class Loose {
        @Expose() value: unknown;
      }
      const instance = plainToInstance(
        Loose,
        { value: { text: '1' }, other: { text: '1' } },
        options,
      );
      expect(stringify(instanceToPlain(instance, options))).toBe(
        '{"value":{"text":"1"},"other":{"text":"1"}}',
      );
    });
  },
);

test.each([
  {},
  { excludeExtraneousValues: true },
  { enableImplicitConversion: true },
  { excludeExtraneousValues: true, enableImplicitConversion: true },
  { strategy: 'excludeAll' } as const,
])('an exposed JsonNumber survives %j', (options) => {
  const plain = { one: long, either: long, list: [long], map: { k: long } };
  const instance = instanceToInstance(plainToInstance(Exposed, plain, options), options);
  expect(instance.map).toStrictEqual(new Map([['k', long]]));
  expect(instanceToPlain(instance, options)).toStrictEqual(plain);
});

test('other objects are copied as they would be without the adapter', () => {
  class Loose {
    @Expose() value: unknown;
  }
  const implicit = { enableImplicitConversion: true };
  const plain = { value: { a: 1, text: '1' } };
  expect(plainToInstance(Loose, plain, implicit).value).toStrictEqual(plain.value);
  const strict = { ...implicit, excludeExtraneousValues: true };
  expect(plainToInstance(Loose, plain, strict).value).toStrictEqual({});
  const map = new Map([['k', plain.value]]);
  expect(instanceToPlain({ map })).toStrictEqual({ map: { k: plain.value } });
  expect([...instanceToInstance({ map }).map.get('k').keys()]).toEqual(['a', 'text']);
});

test('the copy is a frozen JsonNumber, for either stringify', () => {
  const plain = instanceToPlain({ long, short: new JsonNumber('1.50') });
  expect(isJsonNumber(plain.long) && Object.isFrozen(plain.long)).toBe(true);
  expect(stringify(plain)).toBe(`{"long":${LONG},"short":1.50}`);
  expect(JSON.stringify(plain)).toBe(`{"long":"${LONG}","short":1.5}`);
});

describe('with a second copy of the core', () => {
  async function loadCopy() {
    vi.resetModules();
    const core = await import('@jsonum/core');
    expect(core.JsonNumber).not.toBe(JsonNumber);
    return core;
  }

  test('decorated properties take its numbers', async () => {
    const { DecimalNumber } = await import('@jsonum/class-transformer');
    class Priced {
      @Expose() @DecimalNumber() prices!: JsonNumber[];
    }
    const core = await loadCopy();
    const options = { excludeExtraneousValues: true };
    const priced = plainToInstance(Priced, { prices: [new core.JsonNumber(LONG)] }, options);
    expect(core.stringify(instanceToPlain(priced, options))).toBe(`{"prices":[${LONG}]}`);
  });

  test("the adapter's own second copy serves it, and reads literals for the first", async () => {
    const { DecimalNumber } = await import('@jsonum/class-transformer');
    class Priced {
      @DecimalNumber() price!: JsonNumber;
    }
    const core = await loadCopy();
    const { parseInstance } = await import('@jsonum/class-transformer');
    const plain = instanceToPlain({ theirs: new core.JsonNumber('1.0'), ours: long });
    expect(stringify(plain)).toBe(`{"theirs":1.0,"ours":${LONG}}`);
    expect(parseInstance(Priced, '{"price":10.50}').price.text).toBe('10.50');
  });
});

test('excludeExtraneousValues keeps a JsonNumber in untyped arrays and objects', () => {
  class Loose {
    @Expose() value: unknown;
  }
  const options = { excludeExtraneousValues: true };
  const plain = { value: [long, { deep: [long] }] };
  const instance = instanceToInstance(plainToInstance(Loose, plain, options), options);
  expect(instanceToPlain(instance, options)).toStrictEqual(plain);
});

test('the limits of class-transformer are those that the docs list', () => {
  class Untyped {
    @Expose() list!: JsonNumber[];
    @Expose() amount!: number;
    @Expose() map = new Map([['k', long]]);
  }
  const plain = { list: [long], amount: 2n ** 53n + 1n };
  const { list, amount } = plainToInstance(Untyped, plain, { enableImplicitConversion: true });
  expect(stringify([list, amount])).toBe('[[[]],9007199254740992]');
  expect(instanceToPlain(new Untyped(), { excludeExtraneousValues: true }).map).toEqual({ k: {} });
});
