import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { decimal, int64, parse, stringify } from '@jsonum/core';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ENV, jsonum, NODE_ARGS, spawnJsonum } from './run.ts';

const ID = '512281913614499841';
const FINDING = { pattern: 'id', count: 1, text: ID, native: '512281913614499840', type: 'int64' };

const folder = mkdtempSync(join(tmpdir(), 'jsonum-audit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(content, name = 'a.json') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function findingsIn(content, ...flags) {
  const { stdout, stderr } = await jsonum('audit', '--json', ...flags, save(content));
  expect(stderr).toBe('');
  return JSON.parse(stdout).findings;
}

/** Runs the code in the report. */
function pasted(report) {
  const [code] = /^const fields = \{.*?^\};$/ms.exec(report);
  return new Function('int64', 'decimal', `${code} return fields;`)(int64, decimal);
}

function pretendTerminal(stream) {
  Object.assign(stream, { isTTY: true, hasColors: () => true });
  onTestFinished(() => {
    delete stream.isTTY;
    delete stream.hasColors;
  });
}

test('shows each pattern, under --fields its type, and then the options', async () => {
  const file = save(
    `{"orders":[{"id":${ID},"total":1.5},{"id":9007199254740993,"total":123456789012345678.91}],"row":["x",1e400]}`,
  );
  expect(await jsonum('audit', '--fields', file)).toEqual({
    status: 1,
    stderr: '',
    stdout: `${file}: 4 numbers at risk
  pattern         count  example                JSON.parse gives
  orders.*.id     2      512281913614499841     512281913614499840
  orders.*.total  1      123456789012345678.91  123456789012345680
  row.*           1      1e400                  Infinity
const fields = {
  'orders.*.id': int64(),
  'orders.*.total': decimal(),
  // 'row.*' also holds values that are not numbers, so it takes no type
};

const options = {
  ids: true,
  money: ['row', 'total'], // Every number under these names becomes a string
};
// Use it as in installJsonum(axios, options), jsonumQuotingFetch(options) or createJsonum(options)
`,
  });
  expect((await jsonum('audit', file)).stdout).not.toContain('const fields');
});

test('says so where the example happens to survive', async () => {
  const { status, stdout } = await jsonum('audit', save('9007199254740992'));
  expect(status).toBe(1);
  expect(stdout).toContain('  (root)   1      9007199254740992  the same, by chance\n');
});

test('a file with nothing at risk gets the all-clear', async () => {
  const file = save(`{"id":"${ID}","price":10.50,"big":1e21}`);
  expect(await jsonum('audit', file)).toEqual({
    status: 0,
    stdout: `${file}: no number is at risk\n`,
    stderr: '',
  });
  expect(JSON.parse((await jsonum('audit', '--json', file)).stdout)).toEqual({
    findings: [],
    options: {},
  });
});

test('--json gives the findings as data', async () => {
  const source = join(folder, 'a.json');
  expect(await findingsIn(`{"id":${ID},"row":["x",${ID}]}`)).toEqual([
    { source, ...FINDING },
    { source, ...FINDING, pattern: 'row.*', mixed: true },
  ]);
});

describe('unusual keys', () => {
  const keys = [
    ...['a.b', '*', '**', 'a[0]', '[]', '$', "it's", '"q"', 'back\\', '__proto__', '*/', '東京😀'],
    ...['\x1b[2J', 'a\nb', '\x7f\x9b', '\u2028', '\u202e', '\ud800'],
  ];
  const objectOf = (value) =>
    `{${keys.map((key) => `${JSON.stringify(key)}:${value}`)},"a":{"b":"x"}}`;

  test('are typed by the pasted fields, and nothing else is', async () => {
    const fields = pasted((await jsonum('audit', '--fields', save(objectOf(ID)))).stdout);
    const value = parse(objectOf(7), { fields });
    expect(Object.values(value)).toEqual([...keys.map(() => 7n), { b: 'x' }]);
    expect(stringify(parse(objectOf(ID), { fields }), { fields })).toBe(objectOf(ID));
  });

  test('send no control character to the terminal, from a key, a name or an error', async () => {
    const file = save(`${objectOf(ID)}{"\x9b":[\x07`, 'name\x1b[0m\n.json');
    for (const flags of [[], ['--json']]) {
      const { stdout, stderr } = await jsonum('audit', file, ...flags);
      expect(stdout).toContain('\\u001b');
      expect(stderr).toMatch(/^error: .*name\\u001b\[0m\\u000a\.json: .*\\u009b.*\nwarning: .*\n$/);
      expect(stdout + stderr).toMatch(/^[ -~\n東京😀]+$/u);
    }
  });
});

test.each([
  ['CRLF and empty lines', (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['no last line end', (text) => text.trim()],
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('lines and a HAR file saved with %s give the findings of clean ones', async (_name, resave) => {
  const lines = `{"né":${ID}}\n{"né":${ID}}\n`;
  const har = JSON.stringify(harOf(entry({ text: lines })), null, 1);
  for (const clean of [lines, har]) {
    const findings = await findingsIn(resave(clean));
    expect(findings).toMatchObject([{ pattern: 'né', count: 2 }]);
    expect(findings).toEqual(await findingsIn(clean));
  }
});

test('--jsonc allows comments and trailing commas', async () => {
  const content = `{\u00a0\f\n  // was ${ID}\n  "id": ${ID}, /* kept */\n} // end`;
  expect(await findingsIn(content, '--jsonc')).toMatchObject([FINDING]);
});

test("Python's NaN and Infinity are passed over, with the option that reads them", async () => {
  const text = `{"a":[NaN,Infinity,-Infinity],"id":${ID}}`;
  const events = { text: `data: ${text}\n\n`, mimeType: 'text/event-stream' };
  for (const content of [
    text,
    ...[{ text }, events].map((one) => JSON.stringify(harOf(entry(one)))),
  ]) {
    const { status, stdout, stderr } = await jsonum('audit', '--json', save(content));
    expect([status, JSON.parse(stdout).findings]).toMatchObject([1, [FINDING]]);
    expect(stderr).toMatch(/^warning: at a: .*allowNonFinite: true\n$/);
  }
});

describe('a bad input', () => {
  test.each([
    ['missing', () => join(folder, 'missing.json'), 'no such file or directory'],
    ['a folder', () => folder, 'it is a folder, not a file'],
    ['empty', () => save(''), 'the text is empty or cut off (at the root, line 1, column 1)'],
    ['cut off', () => save('{}\n{"a":[1,'), 'cut off (at a[1], line 2, column 9)'],
    ['HTML', () => save('<!doctype html>'), 'this looks like an HTML page'],
    ['CSV', () => save('1,2\n'), 'Expected white space between values, found ","'],
    ['gzipped', () => save(gzipSync('{}')), ': Expected a value, found "\\u001f"'],
    ['Windows-1252', () => save(Buffer.from('["é"]', 'latin1')), 'Windows-1252'],
    ['commented', () => save('// a\n1'), 'JSON has no comments; --jsonc allows them'],
    ['too deep', () => save('['.repeat(1001)), 'Nesting is deeper than 1000 levels (at '],
    ['no HAR', () => save(`"${'x'.repeat(3e6)}"`, 'a.har'), 'it has no requests under log.entries'],
  ])('that is %s gets one line and status 2', async (_name, make, cause) => {
    const file = make();
    const { status, stdout, stderr } = await jsonum('audit', file);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr.split('\n')).toEqual([expect.stringContaining(cause), '']);
    expect(stderr).toContain(`error: ${file}: `);
  });

  test('hides neither the other files nor its own good part', async () => {
    const files = [save(`{"id":${ID}}\n{"id"`), 'missing.json', save(`{"id":${ID}}`, 'b.json')];
    const { status, stdout, stderr } = await jsonum('audit', '--json', ...files);
    expect(status).toBe(2);
    expect(stderr.match(/^error: /gm)).toHaveLength(2);
    expect(JSON.parse(stdout).findings).toEqual([
      { source: files[0], ...FINDING },
      { source: files[2], ...FINDING },
    ]);
  });
});

function harOf(...entries) {
  return { log: { version: '1.2', creator: { name: 'test' }, entries } };
}

function entry(content, request = {}, more = {}) {
  return {
    request: { method: 'GET', url: 'https://api.test/a', ...request },
    response: { content: { mimeType: 'application/json; charset=utf-8', ...content } },
    ...more,
  };
}

describe('a HAR file', () => {
  const body = `{"id":${ID}}`;
  const base64 = (text) => ({ text: Buffer.from(text).toString('base64'), encoding: 'base64' });
  const found = { source: 'GET https://api.test/a', ...FINDING };

  test.each([
    ['a response', entry({ text: body })],
    ['base64', entry(base64(body))],
    ['a request', entry({}, { postData: { mimeType: 'application/json', text: body } })],
    ['a +json type', entry({ text: body, mimeType: 'application/problem+json' })],
    ['JSON Lines', entry({ text: `{}\n${body}\n`, mimeType: 'application/x-ndjson' })],
    ['JSON sent as text', entry({ text: ` ${body}`, mimeType: 'text/plain' })],
    ['a guarded body', entry(base64(`)]}',\n${body}`))],
    ['events', entry({ text: `data: ${body}\n\ndata: [DONE]\n\n`, mimeType: 'text/event-stream' })],
    ['a WebSocket message', entry({}, {}, { _webSocketMessages: [{ data: body }, null] })],
    ["SignalR's message", entry({}, {}, { _webSocketMessages: [{ data: `{}\x1e${body}\x1e` }] })],
    ...['42', '42/chat,7', '451-/chat,'].map((header) => [
      `socket.io's message after ${header}`,
      entry({}, {}, { _webSocketMessages: [{ data: '2' }, { data: header + body }] }),
    ]),
    ['a versioned type', entry({ text: body, mimeType: 'application/x-amz-json-1.1' })],
    ...[undefined, `data: ${body}\n\n`].map((text) => [
      `Chrome's list of events, beside the text ${text}`,
      entry(
        { text, mimeType: 'text/event-stream' },
        {},
        { _eventSourceMessages: [{ data: body }] },
      ),
    ]),
    ['a secret URL', entry({ text: body }, { url: 'https://me:p@ss@api.test/a?key=x@y#top' })],
  ])('is searched in %s', async (_name, one) => {
    expect(await findingsIn(JSON.stringify(harOf(one)))).toEqual([found]);
  });

  test('has no findings outside its JSON bodies, whatever its entries hold', async () => {
    const har = harOf(
      entry({ text: `[${ID}] and more`, mimeType: 'text/plain' }, {}, { time: 2n ** 60n }),
      entry({ ...base64('\x89PNG'), mimeType: 'image/png' }),
      entry({ text: '', size: 0 }),
      ...[null, 5, {}, { request: { url: 7, postData: null }, response: null }],
    );
    expect(await findingsIn(stringify(har))).toEqual([]);
  });

  test('has a source for each method and URL, and shows those with the same fields as one', async () => {
    const har = JSON.stringify(
      harOf(
        ...['1?a', '1?b', '2', '3', '4'].map((path) => entry({ text: body }, { url: `/${path}` })),
        entry({ text: `[${ID}]` }, { method: 'PUT', url: '/1' }),
      ),
    );
    expect((await findingsIn(har)).map(({ source, count }) => [source, count])).toEqual([
      ['GET /1', 2],
      ['GET /2', 1],
      ['GET /3', 1],
      ['GET /4', 1],
      ['PUT /1', 1],
    ]);
    expect((await jsonum('audit', save(har))).stdout.match(/.* at risk/g)).toEqual([
      'GET /1, GET /2, GET /3, and 1 more: 5 numbers at risk',
      'PUT /1: 1 number at risk',
    ]);
  });

  test('warns of bodies that are broken or were not saved, and goes on', async () => {
    const har = harOf(entry({ text: '{"a":' }), entry({ size: 9 }), entry({ text: body }));
    const { status, stdout, stderr } = await jsonum('audit', '--json', save(JSON.stringify(har)));
    expect([status, JSON.parse(stdout).findings]).toEqual([1, [found]]);
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(
        /^warning: .*response of GET https:\/\/api.test\/a is not JSON.*cut off/,
      ),
      expect.stringMatching(/^warning: .*the text of 1 of its JSON bodies is missing/),
      '',
    ]);
  });

  test.each([
    entry({}, { postData: { mimeType: 'application/json', text: '', _file: 'a1.json' } }),
    entry({}, { postData: { mimeType: 'text/plain', _sha1: 'a1.txt' } }),
    entry({}, { bodySize: 9, headers: [{ name: 'Content-Type', value: 'application/json' }] }),
    entry({ size: -1, _file: 'a1.json' }),
    entry({ size: 0, mimeType: 'text/event-stream' }),
  ])('gives no all-clear for a body that is not in it: %j', async (one) => {
    const { stdout, stderr } = await jsonum('audit', save(JSON.stringify(harOf(one))));
    expect(stdout).toContain('no number is at risk in the bodies that could be read');
    expect(stderr).toMatch(/^warning: .*the text of 1 of its JSON bodies is missing/);
  });

  test('may have NaN among its own numbers', async () => {
    const har = JSON.stringify(harOf({ time: 0, ...entry({ text: body }) }));
    expect(await findingsIn(har.replace('"time":0', '"time":NaN'))).toEqual([found]);
  });

  test('gets no all-clear where it was read as a plain document', async () => {
    const har = JSON.stringify(harOf(entry({ text: body })));
    for (const text of [`// saved\n${har}`, `{"pages":"${'x'.repeat(3e6)}",${har.slice(1)}`]) {
      const { stdout, stderr } = await jsonum('audit', '--jsonc', save(text));
      expect(stdout).toContain('in the bodies that could be read');
      expect(stderr).toMatch(/^warning: .*looks like a HAR file/);
    }
    const { stderr } = await jsonum('audit', '--jsonc', save(`// saved\n${har}`, 'a.har'));
    expect(stderr).toContain('JSON has no comments (at');
  });

  test('is not what any document with a log is taken for', async () => {
    expect(await findingsIn(`{"log":{"entries":[{"request":${ID}}]}}`)).toMatchObject([
      { pattern: 'log.entries.*.request' },
    ]);
  });

  test('is known by its name where its first request comes late, and may have none', async () => {
    const late = harOf({ comment: 'x'.repeat(3e6), ...entry({ text: body }) });
    expect((await jsonum('audit', save(JSON.stringify(late), 'a.har'))).status).toBe(1);
    expect((await jsonum('audit', save(JSON.stringify(harOf()), 'a.har'))).status).toBe(0);
  });

  test('may come through a pipe', async () => {
    const input = JSON.stringify(harOf(entry({ text: body })));
    const { status, stdout } = await spawnJsonum(['audit', '--json'], { input });
    expect([status, JSON.parse(stdout).findings]).toEqual([1, [found]]);
  });
});

test('- is standard input, read whole though its start is looked at first', async () => {
  const input = `{"id":${ID}}\n`.repeat(100_000);
  const { stdout } = await spawnJsonum(['audit', '-', '--json'], { input });
  expect(JSON.parse(stdout).findings).toEqual([
    { source: '(standard input)', ...FINDING, count: 100_000 },
  ]);
});

test('a closed pipe ends it quietly, with the status of its findings', async () => {
  const child = spawn(process.execPath, [...NODE_ARGS, 'audit'], { env: ENV });
  child.stdout.destroy();
  child.stdin.end(ID);
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
});

describe('on a terminal', () => {
  test('long work shows progress, which is then cleared', async () => {
    const file = save(`"${'x'.repeat(9e6)}"`);
    expect((await jsonum('audit', file)).stderr).toBe('');
    pretendTerminal(process.stderr);
    vi.stubEnv('TERM', 'xterm');
    onTestFinished(() => vi.unstubAllEnvs());
    const lines = (await jsonum('audit', file)).stderr.split('\r\x1b[K');
    expect(lines).toEqual(['', expect.stringMatching(/^Read 8 of 9 MB of /), '']);
  });

  test('the report has colour', async () => {
    pretendTerminal(process.stdout);
    expect((await jsonum('audit', save(ID))).stdout).toContain('at risk\x1b[0m\n');
  });

  test('it does not wait for JSON to be typed', async () => {
    pretendTerminal(process.stdin);
    expect(await jsonum('audit')).toMatchObject({
      status: 2,
      stderr: 'error: Give a file, or pipe JSON in; see jsonum audit --help\n',
    });
  });
});
