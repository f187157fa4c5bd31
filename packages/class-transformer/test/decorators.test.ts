import 'reflect-metadata';
import {
  DecimalNumber,
  DecimalString,
  Float,
  Int64,
  Int64String,
  Jsonum,
  Uint64,
  Uint64String,
} from '@jsonum/class-transformer';
import {
  int32,
  int64,
  JsonLimitError,
  JsonNumber,
  JsonNumberError,
  parse,
  stringify,
} from '@jsonum/core';
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const LONG = '1234567890123456789012345678.1234';
const ID = 512281913614499841n;

class All {
  @Expose() @Int64String() a!: bigint;
  @Expose() @Uint64String() b!: bigint;
  @Expose() @Int64() c!: bigint;
  @Expose() @Uint64() d!: bigint;
  @Expose() @Float() e!: number;
  @Expose() @DecimalString() f!: JsonNumber;
  @Expose() @DecimalNumber() g!: JsonNumber;
  @Expose() @Jsonum(int32()) h!: number;
  @Expose() @Int64String() ids!: bigint[];
  @Expose() @DecimalNumber() grid!: JsonNumber[][];
}

class Order {
  @Expose() @Type(() => All) lines!: All[];
}

const LINE =
  '{"a":"-9223372036854775808","b":"18446744073709551615","c":9223372036854775807,' +
  `"d":9223372036854775808,"e":1.0,"f":"10.50","g":${LONG},"h":5,"ids":["1",null],"grid":[[1e400],[]]}`;

describe.each([
  {},
  { excludeExtraneousValues: true },
  { enableImplicitConversion: true },
  { excludeExtraneousValues: true, enableImplicitConversion: true },
  { strategy: 'excludeAll', enableCircularCheck: true } as const,
  { groups: ['admin'], version: 2, excludePrefixes: ['_'], exposeUnsetFields: false },
])('with %j', (options) => {
  const text = `{"lines":[${LINE}]}`;
  const read = () => plainToInstance(Order, parse(text) as object, options);

  test('plainToInstance decodes nested DTOs and arrays', () => {
    expect(read().lines).toStrictEqual([
      Object.assign(new All(), {
        a: -(2n ** 63n),
        b: 2n ** 64n - 1n,
        c: 2n ** 63n - 1n,
        d: 2n ** 63n,
        e: 1,
        f: new JsonNumber('10.50'),
        g: new JsonNumber(LONG),
        h: 5,
        ids: [1n, null],
        grid: [[new JsonNumber('1e400')], []],
      }),
    ]);
  });

  test('instanceToPlain gives the text back', () => {
    expect(stringify(instanceToPlain(read(), options))).toBe(text);
  });

  test('instanceToInstance clones', () => {
    expect(instanceToInstance(read(), options)).toStrictEqual(read());
  });

  test('null and missing values pass', () => {
    const line = plainToInstance(All, { a: null, ids: null }, options);
    expect([line.a, line.ids, line.g]).toEqual([null, null, undefined]);
    expect(stringify(instanceToPlain(instanceToInstance(line, options), options))).toBe(
      '{"a":null,"ids":null}',
    );
  });

  test('an array for a single value is an error of ours', () => {
    expect(() => plainToInstance(All, { c: [1] }, options)).toThrow(
      'All.c: Expected int64, found an array (at c)',
    );
  });
});

test('every int64 survives, bare or quoted', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (id) => {
      const line = plainToInstance(All, parse(`{"a":${id},"c":"${id}"}`) as object);
      expect(stringify(instanceToPlain(line))).toBe(`{"a":"${id}","c":${id}}`);
    }),
    { seed: 1 },
  );
});

test('native JSON.stringify gives a number or the digits', () => {
  const line = plainToInstance(All, { a: ID, e: 1, f: '1.50', g: LONG, grid: [['2.50']] });
  expect(JSON.stringify(instanceToPlain(line))).toBe(
    `{"a":"${ID}","e":1,"f":"1.50","g":"${LONG}","grid":[[2.5]]}`,
  );
});

describe('a bad value', () => {
  test.each([
    ['a', '', 'not_a_number'],
    ['a', '0x10', 'not_a_number'],
    ['a', true, 'not_a_number'],
    ['a', 1.5, 'not_an_integer'],
    ['a', '9223372036854775808', 'out_of_range'],
    ['a', '1e999999999', 'out_of_range'],
    ['a', 2 ** 60, 'already_rounded'],
    ['b', -1, 'out_of_range'],
    ['e', '1e400', 'out_of_range'],
    ['g', { text: '1' }, 'not_a_number'],
    ['g', '1'.repeat(10_001), 'out_of_range'],
    ['ids', '1', 'not_a_number'],
  ])('%#: in %s throws in each direction', (key, value, code) => {
    const error = expect.objectContaining({
      name: 'JsonNumberError',
      code,
      path: [key],
      message: expect.stringMatching(new RegExp(`^All\\.${key}: Expected .{1,250}$`)),
    });
    const instance = Object.assign(new All(), { [key]: value });
    const implicit = { enableImplicitConversion: true };
    expect(() => plainToInstance(All, { [key]: value })).toThrow(error);
    expect(() => plainToInstance(All, { [key]: value }, implicit)).toThrow(error);
    expect(() => instanceToPlain(instance)).toThrow(error);
    expect(() => instanceToInstance(instance)).toThrow(error);
  });

  test('in an array is named by its index', () => {
    const read = () => plainToInstance(Order, { lines: [{ grid: [[1], [2, 'x']] }] });
    expect(read).toThrow(JsonNumberError);
    expect(read).toThrow('All.grid: Expected decimal, found "x" (at grid[1][1])');
  });

  test('that contains itself is refused', () => {
    const ids: unknown[] = [];
    ids.push(ids, ids);
    expect(() => instanceToPlain(Object.assign(new All(), { ids }))).toThrow(JsonLimitError);
  });
});

describe('inheritance', () => {
  class Base {
    @Int64() id!: bigint;
    @Int64() other!: bigint;
  }
  class Child extends Base {
    @Uint64String({ accept: 'quoted' }) override id = 0n;
  }
  class Grandchild extends Child {}

  test('the nearest declaration alone decides', () => {
    const plain = { id: '18446744073709551615', other: '2' };
    const child = plainToInstance(Grandchild, plain);
    expect(instanceToPlain(instanceToInstance(child))).toEqual({ id: plain.id, other: 2n });
    expect(() => plainToInstance(Base, plain)).toThrow('Base.id: Expected int64');
  });

  test("an error names the instance's class", () => {
    expect(() => plainToInstance(Child, { other: 'x' })).toThrow('Child.other: ');
    expect(() => instanceToPlain(Object.assign(new Child(), { other: 'x' }))).toThrow(
      'Child.other: ',
    );
  });
});

describe("beside class-transformer's decorators", () => {
  test('@Expose({ name }), groups and @Exclude', () => {
    class User {
      @Expose({ name: 'user_id' }) @Int64String() id!: bigint;
      @Expose({ groups: ['admin'] }) @DecimalString() balance!: JsonNumber;
      @Exclude() @Int64() secret!: bigint;
    }
    const plain = { user_id: `${ID}`, balance: '1.50', secret: 'x' };
    const user = plainToInstance(User, plain, { groups: ['admin'] });
    expect(user.id).toBe(ID);
    expect(instanceToPlain(user)).toEqual({ user_id: `${ID}` });
    expect(instanceToPlain(user, { groups: ['admin'] })).toEqual({
      user_id: `${ID}`,
      balance: '1.50',
    });
  });

  test('a @Transform above ours runs first', () => {
    class Query {
      @Transform(({ value }) => value.split(','), { toClassOnly: true }) @Int64() ids!: bigint[];
    }
    expect(plainToInstance(Query, { ids: `1,${ID}` }).ids).toEqual([1n, ID]);
  });

  test('a @Transform above ours sees the JsonNumbers of an array', () => {
    class Sums {
      @Transform(({ value }) => value.filter((item) => item.compare(0) > 0))
      @DecimalNumber({ accept: 'bare' })
      positive!: JsonNumber[];
      @DecimalNumber({ accept: 'bare' }) all!: JsonNumber[];
    }
    const items = [new JsonNumber(LONG), new JsonNumber('-1.0')];
    const { positive, all } = plainToInstance(Sums, { positive: items, all: items });
    expect([positive, all]).toStrictEqual([items.slice(0, 1), items]);
  });

  test('exposed getters and methods', () => {
    class Computed {
      @Expose() @Int64String() get next() {
        return ID + 1n;
      }
      @Expose() @Int64String() previous() {
        return this.next - 2n;
      }
    }
    expect(instanceToPlain(new Computed())).toEqual({ next: `${ID + 1n}`, previous: `${ID - 1n}` });
  });

  test('discriminated subtypes', () => {
    class Card {
      @Int64() value!: bigint;
    }
    class Cash {
      @DecimalString() value!: JsonNumber;
    }
    const subTypes = [
      { name: 'card', value: Card },
      { name: 'cash', value: Cash },
    ];
    class Bill {
      @Type(() => Object, { discriminator: { property: 'kind', subTypes } }) paid!: (Card | Cash)[];
    }
    const paid = [
      { kind: 'card', value: '1' },
      { kind: 'cash', value: '1' },
    ];
    const values = plainToInstance(Bill, { paid }).paid.map(({ value }) => value);
    expect(values).toStrictEqual([1n, new JsonNumber('1')]);
  });
});

describe('options', () => {
  test('reach the number type', () => {
    class Priced {
      @Float({ places: 2 }) price!: number;
      @Int64({ as: 'string' }) id!: string;
      @Int64String({ accept: 'quoted' }) strict!: bigint;
    }
    const priced = instanceToInstance(plainToInstance(Priced, { price: 123, id: ID, strict: '1' }));
    expect(priced.id).toBe(`${ID}`);
    expect(stringify(instanceToPlain(priced))).toBe(`{"price":123.00,"id":${ID},"strict":"1"}`);
    expect(() => plainToInstance(Priced, { strict: 1 })).toThrow('in quotes');
  });

  test('a property declared string holds the digits, unless as says otherwise', () => {
    class Digits {
      @Int64() a!: string;
      @Int64String() b!: string;
      @Uint64() c!: string;
      @Uint64String({ as: undefined }) d!: string;
      @DecimalNumber() e!: string;
      @DecimalString() f!: string;
      @Int64({ as: 'number' }) g!: string;
    }
    const text = `{"a":${ID},"b":"${ID}","c":7,"d":"7","e":${LONG},"f":"10.50","g":7}`;
    const digits = instanceToInstance(plainToInstance(Digits, parse(text) as object));
    expect(Object.values(digits)).toEqual([`${ID}`, `${ID}`, '7', '7', LONG, '10.50', 7]);
    expect(stringify(instanceToPlain(digits))).toBe(text);
    expect(() => plainToInstance(Digits, { b: 'x' })).toThrow('Digits.b: Expected int64');
  });

  test('one decorator serves properties of different types', () => {
    const Id = Int64String();
    class Both {
      @Id text!: string;
      @Id value!: bigint;
    }
    expect({ ...plainToInstance(Both, { text: 1, value: 1 }) }).toEqual({ text: '1', value: 1n });
  });

  test("min, max and as: 'number' hold in each direction", () => {
    class Page {
      @Int64({ min: 1 }) id!: bigint;
      @Uint64String({ as: 'number' }) size!: number;
      @DecimalString({ min: '0.01', max: 100 }) price!: JsonNumber;
      @Float({ max: 1 }) share!: number;
    }
    const page = plainToInstance(Page, { id: 1, size: '20', price: '100.00', share: 1 });
    expect([page.id, page.size]).toEqual([1n, 20]);
    expect(stringify(instanceToPlain(page))).toBe(
      '{"id":1,"size":"20","price":"100.00","share":1.0}',
    );
    for (const [bad, code] of [
      [{ id: 0n }, 'out_of_range'],
      [{ size: 2n ** 53n }, 'inexact'],
      [{ price: '100.00000000000000000001' }, 'out_of_range'],
      [{ share: '1.00000000000000000001' }, 'out_of_range'],
    ]) {
      const error = expect.objectContaining({ code, path: Object.keys(bad) });
      const instance = Object.assign(new Page(), bad);
      expect(() => plainToInstance(Page, bad)).toThrow(error);
      expect(() => instanceToPlain(instance)).toThrow(error);
      expect(() => instanceToInstance(instance)).toThrow(error);
    }
  });

  test('each settles what the declared type leaves open', () => {
    class Open {
      @Int64() either: unknown;
      @Int64({ each: false }) one: unknown;
      @Int64({ each: true }) many: unknown;
    }
    expect(plainToInstance(Open, [{ either: 1 }, { either: [1] }]).map((o) => o.either)).toEqual([
      1n,
      [1n],
    ]);
    expect(() => plainToInstance(Open, { one: [1] })).toThrow('found an array');
    expect(() => plainToInstance(Open, { many: 1 })).toThrow(
      'Expected an array of int64, found a number',
    );
  });

  test('a custom type is decoded once and encoded once', () => {
    const seconds = {
      name: 'seconds',
      decode: (input) => new Date(Number(int64().decode(input)) * 1000),
      encode: (date) => date.getTime() / 1000,
    };
    class Event {
      @Jsonum(seconds) at!: Date;
    }
    const event = instanceToInstance(plainToInstance(Event, { at: 1700000000 }));
    expect(event.at).toEqual(new Date(1700000000000));
    expect(instanceToPlain(event)).toEqual({ at: 1700000000 });
  });

  test.each([
    [() => Int64({ acept: 'bare' } as never), 'acept'],
    [() => Int64({ quoted: true } as never), 'quoted'],
    [() => Int64({ each: 1 } as never), 'each'],
    [() => Float(2 as never), 'options'],
    [() => Jsonum(int32 as never), 'call it'],
    [() => Jsonum(undefined as never), 'number type'],
    [() => Jsonum(int32(), { places: 2 } as never), 'places'],
    [() => Int64()(undefined as never, { kind: 'field' } as never), 'experimentalDecorators'],
  ])('%#: a mistake is a TypeError', (mistake, word) => {
    expect(mistake).toThrow(TypeError);
    expect(mistake).toThrow(word);
  });
});
