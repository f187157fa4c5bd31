import 'reflect-metadata';
import {
  DecimalString,
  Int64,
  Int64String,
  parseInstance,
  stringifyInstance,
} from '@jsonum/class-transformer';
import { JsonNumber, stringify } from '@jsonum/core';
import {
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import { describe, expect, test } from 'vitest';

const LONG = '0.12345678901234567890123';
const ID = 512281913614499841n;

const OURS = { total: DecimalString(), id: Int64(), ids: Int64String() };

/** A new class each time, so that every test sees a class's first conversion. */
function declare(decoratorsOf, Parent = class {}) {
  class Dto extends Parent {}
  for (const [key, ours] of Object.entries(OURS)) {
    Reflect.decorate(decoratorsOf(ours), Dto.prototype, key, undefined);
  }
  return Dto;
}

describe.each([Number, String, Boolean, Date, BigInt, JsonNumber])('@Type(() => %o)', (Target) => {
  const theirs = Type(() => Target);
  const above = () => declare((ours) => [theirs, ours]);
  const onlyTheirs = (Parent?) => declare(() => [theirs], Parent);
  const onlyOurs = (Parent?) => declare((ours) => [ours], Parent);

  describe.each(
    Object.entries({
      above,
      below: () => declare((ours) => [ours, theirs]),
      'above, inherited': () => class extends above() {},
      'in the parent': () => onlyOurs(onlyTheirs()),
      'in a subclass': () => onlyTheirs(onlyOurs()),
      'in between': () => class extends onlyTheirs(onlyOurs()) {},
    }),
  )('%s', (_, create) => {
    const plain = { total: LONG, id: ID, ids: [`${ID}`] };
    const held = { total: new JsonNumber(LONG), id: ID, ids: [ID] };

    test('changes nothing in any direction', () => {
      expect({ ...plainToInstance(create(), plain) }).toStrictEqual(held);
      const instance = () => Object.assign(new (create())(), held);
      expect(instanceToPlain(instance())).toStrictEqual(plain);
      expect({ ...instanceToInstance(instance()) }).toStrictEqual(held);
      expect(stringifyInstance(parseInstance(create(), '{"total":10.50}'))).toBe(
        '{"total":"10.50"}',
      );
    });

    test('lets no bad value through', () => {
      for (const id of ['', true, '9007199254740990.6', '0x10', 2 ** 60]) {
        expect(() => plainToInstance(create(), { id })).toThrow('.id: Expected');
      }
    });
  });
});

test('the same holds under another name, and under ignoreDecorators', () => {
  class Renamed {
    @Expose({ name: 'net' }) @Type(() => Number) @DecimalString() price!: JsonNumber;
  }
  expect(plainToInstance(Renamed, { price: '2' }, { ignoreDecorators: true }).price.text).toBe('2');
  expect(instanceToPlain(plainToInstance(Renamed, { net: LONG }))).toEqual({ net: LONG });
});

test("the user's @Type still serves other properties and the parent class", () => {
  class Parent {
    @Type(() => Number) id: unknown;
    @Type(() => Number) page!: number;
  }
  class Child extends Parent {
    @Int64() override id: unknown = 0n;
    @Type(() => Date) at!: Date;
  }
  const plain = { id: '1', page: '2', at: 0 };
  expect({ ...plainToInstance(Child, plain) }).toEqual({ id: 1n, page: 2, at: new Date(0) });
  expect(plainToInstance(Parent, plain).id).toBe(1);
});

describe('a @Transform above ours', () => {
  test.each([Number, Number.parseFloat])('that only calls %o loses no digit', (toDouble) => {
    const convert = ({ value }) => (Array.isArray(value) ? value.map(toDouble) : toDouble(value));
    class Dto {
      @Expose({ name: 'sum' }) @Transform(convert) @DecimalString() total!: JsonNumber;
      @Transform(convert) @Int64String({ accept: 'bare' }) ids!: bigint[];
    }
    const plain = { sum: LONG, ids: ['5', `${ID}`] };
    const dto = plainToInstance(Dto, plain);
    expect([dto.total.text, dto.ids]).toEqual([LONG, [5n, ID]]);
    expect(instanceToPlain(dto)).toEqual(plain);
    const fraction = { sum: 1, ids: ['9007199254740990.6'] };
    expect(() => plainToInstance(Dto, fraction)).toThrow('Expected a whole number');
  });

  test('that changes the value has its way', () => {
    class Dto {
      @Transform(({ value }) => Number(Number(value).toFixed(2)), { toClassOnly: true })
      @DecimalString()
      total!: JsonNumber;
      @Transform(({ value }) => value || 0) @Int64() id!: bigint;
    }
    const dto = plainToInstance(Dto, { total: LONG, id: '' });
    expect(stringify(instanceToPlain(dto))).toBe('{"total":"0.12","id":0}');
  });
});
