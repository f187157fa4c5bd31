// Holds the fast path of `stringify` to the general one, on values that no parser gives and on data
// that imitates its mark. The tests and the fuzzer share this.

import { deepEqual, equal } from 'node:assert/strict';
import { JsonNumber } from '@jsonum/core';
import fc from 'fast-check';
import { compile } from '../../src/options.ts';
import { stringifyGeneral } from '../../src/stringify/general.ts';
import { MARK } from '../../src/stringify/marks.ts';
import { stringifyValue } from '../../src/stringify/stringify.ts';
import { optionSets, outcome, toOptions } from './both-paths.ts';

const imitations = fc.oneof(
  fc.constantFrom(MARK, `"${MARK}`, `"${MARK}"`, `${MARK}"`, `\\"${MARK}`),
  fc.string({ unit: fc.constantFrom(MARK, ...'"\\:,$&é\n\ud800'), maxLength: 4 }),
);
const keys = fc.oneof(
  imitations,
  fc.constantFrom('a', 'b', 'id', 'id', '0', '1', '10', '__proto__', 'constructor', 'toJSON'),
);
const integers = fc.oneof(
  fc.bigInt({ min: -3n, max: 300n }),
  fc.constantFrom(53n, 63n, 64n).chain((bits) => fc.bigInt(2n ** bits - 2n, 2n ** bits + 1n)),
);
const leaves = fc.oneof(
  imitations,
  integers,
  integers.chain((integer) => fc.constantFrom(`${integer}`, `0${integer}`, `${integer}\n`)),
  fc.constantFrom('1.50', '-0', '1e400', '7').map((text) => new JsonNumber(text)),
  fc.constantFrom(null, true, 7, -0, 0.5, NaN, undefined, () => 1, new Date(0), Object(MARK)),
);

/** Each call of a generated `toJSON`, as its key and the number of its object. */
let calls = [];
let made = 0;

function withToJSON(result) {
  const number = made++;
  return {
    toJSON(key) {
      calls.push([number, key]);
      return result;
    },
  };
}

const { value: values } = fc.letrec((tie) => {
  const lists = fc.array(tie('value'), { maxLength: 4 });
  const records = fc.dictionary(keys, tie('value'), { maxKeys: 4 });
  const reversed = (target) => Reflect.ownKeys(target).reverse();
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: leaves, weight: 6 },
      { arbitrary: lists, weight: 3 },
      { arbitrary: records, weight: 4 },
      lists.map((list) => Object.assign([], { [list.length + 1]: 1n }, list)),
      records.map((record) => new Proxy(record, { ownKeys: reversed })),
      tie('value').map(withToJSON),
    ),
  };
});

/** A value, and the options to write it with. */
export const writings = fc.record({
  value: values,
  optionSet: fc.oneof(fc.constant({}), optionSets),
  space: fc.constantFrom(undefined, undefined, undefined, 2, '\n', `"${MARK}"\\`),
});

/** Throws where the paths differ in their text, their error or their calls of `toJSON`. */
export function compareWriters({ value, optionSet, space }) {
  const settings = compile({ ...toOptions(optionSet), space });
  const [fast, general] = [stringifyValue, stringifyGeneral].map((write) => {
    calls = [];
    let isWritten = false;
    const result = outcome(() => {
      const text = write(value, settings);
      isWritten = true;
      return text;
    });
    // After an error the value is walked again, to find the place.
    return { result, calls: isWritten ? calls : [] };
  });
  equal(fast.result, general.result);
  deepEqual(fast.calls, general.calls);
}
