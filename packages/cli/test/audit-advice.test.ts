import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JsonNumber, parse, stringify } from '@jsonum/core';
import { Survey } from '@jsonum/core/internal/command';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs.ts';
import { adviceFor } from '../src/audit/advice.ts';
import { jsonum } from './run.ts';

const ID = '512281913614499841';
const OVER_64_BITS = '18446744073709551616';
const AMOUNT = '1234567890123456.78';
const DOUBLE = '0.10000000000000001';

const folder = mkdtempSync(join(tmpdir(), 'jsonum-advice-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The options as they are pasted, which must be those of `--json` too. */
async function audit(...texts) {
  const files = texts.map((_, index) => join(folder, `${index}.json`));
  for (const [index, file] of files.entries()) writeFileSync(file, texts[index]);
  const { stdout, stderr } = await jsonum('audit', ...files);
  const ending = stdout.split('\n\n').at(-1);
  const options = /^const options/m.test(ending) ? new Function(`${ending} return options`)() : {};
  expect(JSON.parse((await jsonum('audit', '--json', ...files)).stdout).options).toEqual(options);
  return { options, ending, stderr };
}

const roundTrip = (text, options) =>
  stringify(JSON.parse(JSON.stringify(parse(text, options))), options);

test.each([
  [`{"id":7,"openId":"${ID}"}`, {}],
  [`{"userId":${ID},"roleIds":[[${ID}]],"id_str":"${ID}"}`, { ids: true }],
  [`{"createBy":${ID},"a":{"keys":[${ID}]}}`, { ids: { also: ['createBy', 'keys'] } }],
  [`[${ID}]`, { ids: { also: [''] } }],
  [`{"":${ID}}`, { ids: { also: [''] } }],
  [`{"id":${OVER_64_BITS}}`, { ids: { also: ['id'] } }],
  [`{"id":${ID},"openId":"${ID}","unionId":"7"}`, { ids: { except: ['openId'] } }],
  [`{"net":${AMOUNT},"tiny":1e-400}`, { money: ['net', 'tiny'] }],
  [`{"net":[${AMOUNT},${ID}]}`, { ids: true, money: ['net'] }],
  [`{"unitPrice":${DOUBLE}}`, { money: ['unitPrice'] }],
  [`{"by":{"77":"${ID}","2024-01-31":{"id":${ID}}}}`, { ids: true }],
])('%s goes back unchanged under the advised %j', async (text, options) => {
  expect(await audit(text)).toMatchObject({ options, stderr: '' });
  expect((await audit(text)).options).toEqual(options);
  expect(roundTrip(text, options)).toBe(text);
});

test('one object serves all inputs', async () => {
  const { options } = await audit(`{"no":${ID}}`, `{"openId":"${ID}"}`, `{"net":${AMOUNT}}`);
  expect(options).toEqual({ ids: { also: ['no'], except: ['openId'] }, money: ['net'] });
});

test('a batch of ids that was sent in quotes gets a warning', async () => {
  const { options, stderr } = await audit(`{"id":${ID}}\n[1,"${ID}"]`);
  expect([options, stderr]).toEqual([{ ids: true }, expect.stringContaining("add '' to also")]);
  expect((await audit(`[1,"${ID}"]`)).stderr).toBe('');
});

test('a double as C prints it is reported, and left out', async () => {
  const beside = await audit(`{"id":${ID},"lat":${DOUBLE}}`);
  expect(beside.options).toEqual({ ids: true });
  expect(beside.ending).toMatch(/^\/\/ Left out.*: lat\nconst/);
  const alone = await audit(`{"lat":${DOUBLE}00}`);
  expect([alone.options, alone.ending]).toEqual([{}, expect.stringContaining('decimals')]);
});

test.each([
  [`[{"id":${ID}},{"id":"${ID}"}]`, /at id: .*both.*out of except/, { ids: { except: ['id'] } }],
  [`{"no":["${ID}",${ID}]}`, /at no: .*both.*out of also/, { ids: { also: ['no'] } }],
  [`{"net":[${AMOUNT},"5"]}`, /at net: .*both/, { money: ['net'] }],
  [`{"id":[${ID},1e18]}`, /at id: .*an exponent/, { ids: true }],
  [`{"id":${ID},"user10442Id":1e18}`, /at \*: .*an exponent/, { ids: true }],
  ['{"n":9007199254740993.0}', /at n: .*a point/, {}],
  [`{"by":{"2024-01-31":${ID}}}`, /at by\.\*: .*--fields/, { ids: true }],
  [`{"by":{"u1":[${ID}],"u2":[],"u3":[]}}`, /at by\.\*\.\*: .*--fields/, { ids: true }],
  [`{"${ID}":${AMOUNT}}`, /at \*: .*--fields/, {}],
  [`{"**.a":${ID}}`, /--fields/, { ids: true }],
  [`{"id":${ID},"*Id":"${ID}"}`, /--fields/, { ids: true }],
])('%s gets a warning', async (text, warning, options) => {
  const result = await audit(text);
  expect(result.options).toEqual(options);
  expect(result.stderr.split('\n')).toEqual([expect.stringMatching(warning), '']);
});

test('any key is pasted as text', async () => {
  const keys = ["it's", '"', '\\', '`', '__proto__', '\x1b[2J', 'a\n\nb', '\u2028', '\ud800'];
  const members = keys.flatMap((key) => [
    `${JSON.stringify(key)}:${ID}`,
    `${JSON.stringify(`${key}x`)}:${AMOUNT}`,
  ]);
  const text = `{${members}}`;
  const { options, ending } = await audit(text, `{"\\nthrow 1\\u2028throw 2":${DOUBLE}}`);
  expect(ending).toMatch(/^[ -~\n]+$/);
  expect(roundTrip(text, options)).toBe(text);
});

const names = fc.constantFrom(
  ...['id', 'userId', 'role_ids', 'openId', 'no', 'paid', 'price', 'lat', '', 'a.b', '*', '*Id'],
);
const numbers = fc.oneof(
  fc.constantFrom('0', '7', '10.50', ID, OVER_64_BITS, AMOUNT, DOUBLE, '1e18', `${ID}.0`),
  fc.constantFrom('9007199254740991', '9007199254740992', '9007199254740993.0', '1e400'),
  fc.bigInt({ min: -(2n ** 65n), max: 2n ** 65n }).map(String),
);
const { value: documents } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      { arbitrary: numbers, weight: 4 },
      numbers.map((number) => `"${number}"`),
      fc.constantFrom('null', '"x"', `"\\u0031${ID}"`),
    ),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .uniqueArray(fc.tuple(names, tie('value')), { maxLength: 4, selector: ([key]) => key })
      .map((members) => `{${members.map(([key, text]) => `"${key}":${text}`)}}`),
  ),
}));

async function adviceOn(chunks) {
  const survey = new Survey({});
  await survey.read(chunks);
  return adviceFor(survey.places());
}

/** A text's keys, strings and numbers, as they are spelt. No generated string holds a quote. */
const tokensOf = (text) => text.match(/"[^"]*"|-?\d[\d.e+-]*/g) ?? [];

test('the advised options keep the value and JSON type of every integer, unless it warned', async () => {
  const checked = { ids: 0, also: 0, except: 0, money: 0 };
  const property = fc.asyncProperty(documents, async (text) => {
    const { options, warnings } = await adviceOn([text]);
    if (warnings.length > 0) return;
    for (const option of Object.keys({ ...options, ...options.ids })) checked[option]++;
    const written = tokensOf(roundTrip(text, options));
    expect(written).toHaveLength(tokensOf(text).length);
    for (const [index, token] of tokensOf(text).entries()) {
      if (token[0] === '"') expect(written[index]).toBe(JSON.stringify(JSON.parse(token)));
      else if (![AMOUNT, DOUBLE].includes(token))
        expect(new JsonNumber(written[index]).equals(new JsonNumber(token))).toBe(true);
    }
  });
  await fc.assert(property, { seed: 27, numRuns: runs(2000) });
  expect(Math.min(...Object.values(checked))).toBeGreaterThan(runs(10));
});

test('where chunks break does not change the advice', () =>
  fc.assert(
    fc.asyncProperty(documents, async (text) => {
      expect(await adviceOn([...text])).toEqual(await adviceOn([text]));
    }),
    { seed: 27, numRuns: runs(200) },
  ));
