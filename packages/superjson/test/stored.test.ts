// Payloads that the first release wrote. People keep them, so never edit one.

import { JsonNumber } from '@jsonum/core';
import { registerJsonum, registerNumberClass } from '@jsonum/superjson';
import Big from 'big.js';
import Decimal from 'decimal.js';
import { SuperJSON as SuperJson2 } from 'superjson';
import { SuperJSON as SuperJson1 } from 'superjson-1';
import { describe, expect, test } from 'vitest';

const number = (text) => new JsonNumber(text);

// Each has the value, then its payload from superjson 2.2.7 and from 1.13.3.
const STORED = {
  'a JsonNumber at the root': [
    number('12345678901234567890.5'),
    '{"json":"12345678901234567890.5","meta":{"values":[["custom","jsonum"]],"v":1}}',
    '{"json":"12345678901234567890.5","meta":{"values":[["custom","jsonum"]]}}',
  ],
  'a nested JsonNumber': [
    { lines: [{ net: number('10.50') }], id: 512281913614499841n },
    '{"json":{"lines":[{"net":"10.50"}],"id":"512281913614499841"},"meta":{"values":{"lines.0.net":[["custom","jsonum"]],"id":["bigint"]},"v":1}}',
    '{"json":{"lines":[{"net":"10.50"}],"id":"512281913614499841"},"meta":{"values":{"lines.0.net":[["custom","jsonum"]],"id":["bigint"]}}}',
  ],
  'a Map': [
    new Map([[number('1.0'), number('1e400')]]),
    '{"json":[["1.0","1e400"]],"meta":{"values":["map",{"0.0":[["custom","jsonum"]],"0.1":[["custom","jsonum"]]}],"v":1}}',
    '{"json":[["1.0","1e400"]],"meta":{"values":["map",{"0.0":[["custom","jsonum"]],"0.1":[["custom","jsonum"]]}]}}',
  ],
  'a Set': [
    new Set([number('-0'), number('1E+3')]),
    '{"json":["-0","1E+3"],"meta":{"values":["set",{"0":[["custom","jsonum"]],"1":[["custom","jsonum"]]}],"v":1}}',
    '{"json":["-0","1E+3"],"meta":{"values":["set",{"0":[["custom","jsonum"]],"1":[["custom","jsonum"]]}]}}',
  ],
  'a number class at the root': [
    new Decimal('0.1234567890123456789012'),
    '{"json":"0.1234567890123456789012","meta":{"values":[["custom","decimal.js"]],"v":1}}',
    '{"json":"0.1234567890123456789012","meta":{"values":[["custom","decimal.js"]]}}',
  ],
  'number classes at their edges': [
    [new Decimal(-0), new Decimal(Number.NaN), new Decimal('1e5000'), new Big('1.5e27')],
    '{"json":["-0","NaN","1e+5000","1.5e+27"],"meta":{"values":{"0":[["custom","decimal.js"]],"1":[["custom","decimal.js"]],"2":[["custom","decimal.js"]],"3":[["custom","big.js"]]},"v":1}}',
    '{"json":["-0","NaN","1e+5000","1.5e+27"],"meta":{"values":{"0":[["custom","decimal.js"]],"1":[["custom","decimal.js"]],"2":[["custom","decimal.js"]],"3":[["custom","big.js"]]}}}',
  ],
};

describe.each([
  ['superjson 2', SuperJson2],
  ['superjson 1.13', SuperJson1],
])('%s', (_, SuperJson) => {
  const superjson = registerJsonum(new SuperJson());
  registerNumberClass(superjson, Decimal, 'decimal.js');
  registerNumberClass(superjson, Big, 'big.js');

  test.each(Object.entries(STORED))('opens %s, and writes the same', (_name, stored) => {
    const [value, fromVersion2, fromVersion1] = stored;
    expect(superjson.parse(fromVersion2)).toStrictEqual(value);
    expect(superjson.parse(fromVersion1)).toStrictEqual(value);
    expect(superjson.serialize(value)).toMatchObject(JSON.parse(fromVersion1));
  });
});
