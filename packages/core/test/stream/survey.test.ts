import { decimal, int64, integer, parse, uint64 } from '@jsonum/core';
import { NumberSurvey } from '@jsonum/core/adapter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documents, SEED, thrown } from '../support/helpers.ts';
import { runs } from '../support/runs.ts';

const ID = '512281913614499841';
const TYPES = { int64, uint64, integer, decimal };

async function outcome(chunks, options) {
  const survey = new NumberSurvey(options);
  const error = await survey.read(chunks).catch((error) => error);
  return { findings: survey.findings(), error: error?.message };
}

/** The outcome, after checking that it is the same when the bytes come one at a time. */
async function read(text, options) {
  const whole = await outcome([text], options);
  const bytes = [...Buffer.from(text)].map((byte) => Uint8Array.of(byte));
  expect(await outcome(bytes, options)).toEqual(whole);
  return whole;
}

async function findingsIn(text) {
  const { findings, error } = await outcome([text]);
  expect(error).toBeUndefined();
  return findings;
}

const counts = (findings) =>
  Object.fromEntries(findings.map(({ pattern, count }) => [pattern, count]));
const total = (findings) => findings.reduce((sum, { count }) => sum + count, 0);
const fieldsOf = (findings) =>
  Object.fromEntries(
    findings.filter(({ mixed }) => !mixed).map(({ pattern, type }) => [pattern, TYPES[type]()]),
  );
const objectOf = (keys, value) => `{${keys.map((key) => `${JSON.stringify(key)}:${value}`)}}`;

/** The literals that `parse` keeps by value. */
function keptBy(text, fields) {
  const kept = [];
  const note = (literal) => kept.push(literal);
  parse(text, { integers: note, decimals: note, fields });
  return kept;
}

test('gives each pattern a count, an example that changes, and a type', async () => {
  const text = `{"rows":[{"id":9007199254740992,"n":1},{"id":${ID}},{"id":null}],"sum":1e400}`;
  expect(await read(text)).toEqual({
    findings: [
      {
        pattern: 'rows.*.id',
        count: 2,
        text: ID,
        native: '512281913614499840',
        type: 'int64',
        mixed: false,
      },
      {
        pattern: 'sum',
        count: 1,
        text: '1e400',
        native: 'Infinity',
        type: 'decimal',
        mixed: false,
      },
    ],
  });
});

test.each([
  ['9223372036854775807,-9223372036854775808,1', 'int64'],
  ['9223372036854775808,18446744073709551615,0', 'uint64'],
  ['-1,9223372036854775808', 'integer'],
  ['18446744073709551616', 'integer'],
  ['-9223372036854775809', 'integer'],
  [`1.5,${ID}`, 'decimal'],
  [`${ID},1e3`, 'decimal'],
  [`${ID},-0`, 'decimal'],
  ['0.10000000000000001', 'decimal'],
])('the type for %s is %s', async (items, type) => {
  expect(await findingsIn(`[${items}]`)).toMatchObject([{ pattern: '*', type, mixed: false }]);
});

test.each([
  `["n/a",${ID}]`,
  `[${ID},true]`,
  `[[],${ID}]`,
  `{"42":${ID},"name":"the star matches me too"}`,
  `{"42":{"id":${ID}},"meta":{"id":"x"}}`,
])('%s is mixed', async (text) => {
  expect(await findingsIn(text)).toMatchObject([{ count: 1, type: 'int64', mixed: true }]);
});

test('several documents and several inputs add up, from the root of each', async () => {
  const survey = new NumberSurvey();
  await survey.read([`{"id":${ID}}\r\n\r\n{"id":${ID}}\n${ID}`]);
  await expect(survey.read([`{"a":{"b":[`])).rejects.toThrow('cut off');
  await survey.read([`\x1e{"id":${ID}}\n\x1e${ID}\n`]);
  expect(counts(survey.findings())).toEqual({ '': 2, id: 3 });
});

describe('maps', () => {
  test.each([
    [['7']],
    [[ID, '-3']],
    [['2024-01-31', '2024-02-01T10:00:00Z']],
    [['f47ac10b-58cc-4372-a567-0e02b2c3d479']],
    [['cus_N3fX8a9bQc', 'user_10442']],
    [['ann@example.com']],
    [['u1', 'u2', 'u3']],
    [['k'.repeat(300)]],
  ])('%j are ids', async (keys) => {
    const { findings } = await read(`{"by":${objectOf(keys, `{"id":${ID}}`)}}`);
    expect(counts(findings)).toEqual({ 'by.*.id': keys.length });
  });

  test('names with digits are not, and neither is a name beside an id', async () => {
    const names = ['id', 'sha256', 'iso8601', '24h_volume', 'line1', 'int64', 'p99', 'x509v3'];
    const findings = await findingsIn(objectOf([...names, '404'], ID));
    expect(findings.map(({ pattern }) => pattern)).toEqual([...names, '*']);
  });

  const letters = (index) => [...`${index}`].map((digit) => 'abcdefghij'[digit]).join('');

  test('an object with over 1,000 different keys is one', async () => {
    const keys = Array.from({ length: 1001 }, (_, index) => letters(index));
    expect(await findingsIn(objectOf(keys.slice(1), ID))).toHaveLength(1000);
    expect(counts(await findingsIn(objectOf(keys, `{"id":${ID}}`)))).toEqual({ '*.id': 1001 });
  });

  test('too many patterns in narrow objects give way to stars, and nothing is lost', async () => {
    const keys = Array.from({ length: 40 }, (_, index) => letters(index));
    const tree = objectOf(keys, objectOf(keys, objectOf(keys, ID)));
    const text = `{"id":${ID},"tree":${tree},"last":${ID}}`;
    expect(counts(await findingsIn(text))).toEqual({ id: 1, 'tree.*.*.*': 40 ** 3, last: 1 });
  });
});

describe('for any document', () => {
  const keys = fc.oneof(
    fc.constantFrom(
      'a',
      'b',
      '0',
      '17',
      '',
      '$',
      'a.b',
      '*',
      '**',
      'a[0]',
      '[*]',
      '\\',
      '__proto__',
    ),
    fc.string({ unit: fc.constantFrom(...'a1$.*[]"\'\\\n'), maxLength: 4 }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(ID, '-1', '18446744073709551615', '0.5', '1e400', 'null', '"x"', 'true'),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(keys, tie('value')), { maxLength: 5 })
        .map((members) => `{${members.map(([key, text]) => `${JSON.stringify(key)}:${text}`)}}`),
    ),
  }));

  test('it counts what parse keeps, and its fields take all that is not mixed', () =>
    fc.assert(
      fc.asyncProperty(fc.oneof(value, documents), async (text) => {
        const findings = await findingsIn(text);
        expect(total(findings)).toBe(keptBy(text).length);
        const left = keptBy(text, fieldsOf(findings));
        expect(left.length).toBeLessThanOrEqual(total(findings.filter(({ mixed }) => mixed)));
      }),
      { ...SEED, numRuns: runs(2000) },
    ));

  test('where chunks break does not matter', () =>
    fc.assert(
      fc.asyncProperty(value, fc.nat(), async (text, cut) => {
        await read(text);
        await read(text.slice(0, cut % text.length));
      }),
      { ...SEED, numRuns: runs(150) },
    ));
});

test.each([
  ['', 'empty or cut off', 0],
  [' \n', 'empty or cut off', 0],
  [`[${ID},${ID}`, 'empty or cut off', 1],
  [`{"id":${ID}}\n{"id":oops}`, 'line 2, column 7', 1],
  [`[${ID}] // note`, 'no comments', 1],
  [`[${ID},]`, 'trailing comma', 1],
])('%j is an error that says %j, after %i kept numbers', async (text, reason, count) => {
  const { findings, error } = await read(text);
  expect(error).toContain(reason);
  expect(total(findings)).toBe(count);
});

describe('jsonc', () => {
  const jsonc = { jsonc: true };

  test('gives the findings of the same text without comments and trailing commas', async () => {
    const text = `\uFEFF// ${ID}\r\n{/**/"u//"/* : */:/*/ "*/[${ID}/* ${ID} **/,//\n${ID},/**/]/**/,}\n${ID}// end`;
    expect(await read(text, jsonc)).toEqual(await read(`{"u//":[${ID},${ID}]} ${ID}`));
  });

  test.each(['[,]', '[1,,]', '{,}', '{"a":1,,}', '[1 /* open', '[1, / 2]', '[1,/', '// only'])(
    '%j fails where parse does',
    async (text) => {
      const { line, column } = thrown(() => parse(text, jsonc));
      expect((await read(text, jsonc)).error).toContain(`line ${line}, column ${column})`);
    },
  );

  test('a comment that is never closed is not held for ever', async () => {
    function* endless() {
      yield '[1,\n/*';
      for (;;) yield ' '.repeat(2 ** 20);
    }
    expect((await outcome(endless(), jsonc)).error).toMatch(/never closed.*line 2, column 1/);
  });
});
