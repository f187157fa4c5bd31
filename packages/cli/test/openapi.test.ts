import { readdirSync } from 'node:fs';
import { JsonNumber, parse, stringify } from '@jsonum/core';
import openapiTS, { astToString } from 'openapi-typescript';
import { describe, expect, test } from 'vitest';
import { stringify as toYaml } from 'yaml';
import {
  DECIMAL,
  DOUBLE,
  describing,
  fieldsOf,
  INT64,
  json,
  object,
  project,
  ref,
} from './openapi-support.ts';

const INTEGER = { type: 'integer' };
const ORDER = describing(ref('Order'), { Order: object({ id: INT64, net: DECIMAL, kg: DOUBLE }) });
const read = (module, text) =>
  parse(text, { fields: fieldsOf(module)({ method: 'GET', url: '/a', status: 200 }) });

/** The three outputs for a description, with the types on one line and without comments. */
async function outputsOf(description, ...options) {
  const { run, read } = project({ 'api.json': description });
  const files = ['--out', 'f.ts', '--types', 't.ts', '--description', 'd.json'];
  const { status, stdout, stderr } = await run('api.json', ...files, ...options);
  expect([status, stdout], stderr).toEqual([0, '']);
  const types = read('t.ts')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ');
  return { module: read('f.ts'), types, seen: parse(read('d.json')), stderr };
}

describe('the outputs agree', () => {
  const text = '{"id":7,"net":10.50,"kg":2}';

  test('on bigints and JsonNumbers', async () => {
    const { module, types, seen, stderr } = await outputsOf(ORDER);
    expect(read(module, text)).toStrictEqual({ id: 7n, net: new JsonNumber('10.50'), kg: 2 });
    expect(types).toContain('Order: { id?: bigint; net?: JsonNumber; kg?: number; }');
    expect(types).toContain("import type { JsonNumber } from 'jsonum';");
    expect([seen, stderr]).toEqual([ORDER, '']);
  });

  test('on strings', async () => {
    const { module, types, seen } = await outputsOf(ORDER, '--strings');
    expect(read(module, text)).toStrictEqual({ id: '7', net: '10.50', kg: 2 });
    expect(types).toContain('Order: { id?: string; net?: string; kg?: number; }');
    const STRING = { type: 'string' };
    expect(seen.components.schemas.Order).toEqual(object({ id: STRING, net: STRING, kg: DOUBLE }));
  });

  test('on what --format and --property change, and on nothing else', async () => {
    const example = { format: 'double', type: 'number' };
    const properties = { a_id: ref('Int'), b_id: INT64, n: ref('Int'), size: INT64, net: DOUBLE };
    const rest = { c_id: { type: 'string' }, d_id: { type: 'array', items: INTEGER } };
    const { module, types, seen } = await outputsOf(
      describing({ ...object({ ...properties, ...rest }), example }, { Int: INTEGER }),
      ...['--property', 'b_id=decimal', '--property', '*_id=int64'],
      ...['--format', 'int64=none', '--format', 'double=decimal'],
    );
    const one = new JsonNumber('1');
    expect(
      read(module, '{"a_id":1,"b_id":1,"n":1,"size":1,"net":1,"c_id":"1","d_id":[1]}'),
    ).toStrictEqual({ a_id: 1n, b_id: one, n: 1, size: 1, net: one, c_id: '1', d_id: [1n] });
    expect(types).toContain(
      'a_id?: bigint; b_id?: JsonNumber; n?: components["schemas"]["Int"]; size?: number; net?: JsonNumber; c_id?: string; d_id?: bigint[];',
    );
    const { schema } = seen.paths['/a'].get.responses[200].content['application/json'];
    expect(schema.example).toEqual(example);
  });

  test.each([
    [{ ...INT64, nullable: true }, 'bigint | null'],
    [{ type: ['integer', 'string'], format: 'int64' }, 'bigint | string'],
    [{ ...INT64, enum: [1, 512281913614499841n] }, '1n | 512281913614499841n'],
    [{ oneOf: [INT64, DOUBLE] }, 'number'],
    [{ type: 'string', format: 'int64' }, 'string'],
    [{ type: 'integer', format: 'decimal' }, 'number'],
    [{ allOf: [{ type: 'number' }, { format: 'decimal' }] }, 'JsonNumber & JsonNumber'],
    [{ type: 'object', additionalProperties: INT64 }, '{ [key: string]: bigint; }'],
    [{ type: 'array', prefixItems: [INTEGER, INT64] }, '[ number, bigint ]'],
  ])('on %o', async (x, type) => {
    expect((await outputsOf(describing(object({ x })))).types).toContain(`x?: ${type};`);
  });

  test('where a union changes a named schema', async () => {
    const kind = { type: 'string' };
    const { module, types } = await outputsOf(
      describing(ref('Pet'), {
        Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
        Cat: object({ kind, n: INT64 }),
        Dog: object({ kind, n: INTEGER, pup: ref('Dog') }),
      }),
    );
    expect(read(module, '{"n":1,"pup":{"n":1}}')).toStrictEqual({ n: 1n, pup: { n: 1 } });
    expect(types).toContain('Pet: components["schemas"]["Cat"] | components["schemas"]["Dog_2"]');
    expect(types).toContain(
      'Dog_2: { kind: "Dog"; n?: bigint; pup?: components["schemas"]["Dog"];',
    );
    expect(types).toContain('Dog: { kind?: string; n?: number;');
  });

  test('where such a schema inherits its discriminator', async () => {
    const pet = {
      ...object({ kind: { type: 'string' } }),
      discriminator: { propertyName: 'kind' },
    };
    const { types } = await outputsOf(
      describing(
        { anyOf: [ref('Cat'), ref('Dog')] },
        {
          Pet: pet,
          Cat: { allOf: [ref('Pet'), object({ n: INT64 })] },
          Dog: { allOf: [ref('Pet'), object({ n: INTEGER })] },
        },
      ),
    );
    expect(types).toContain('Dog_2: { kind?: string; } & { kind: "Dog"; } & { n?: bigint; };');
  });

  test('and a parameter takes what a response gave', async () => {
    const description = describing(object({ user_id: INTEGER }), { Money: DECIMAL });
    description.paths['/a'].parameters = [
      { in: 'query', name: 'user_id', schema: INTEGER },
      { in: 'query', name: 'over', schema: ref('Money') },
    ];
    const { types } = await outputsOf(description, '--property', '*_id=int64');
    expect(types).toContain('user_id?: bigint | number; over?: string | number;');
  });
});

test("where no number has a type, the types are openapi-typescript's", async () => {
  const pet = { ...object({ kind: { type: 'string', default: 'a' }, kg: DOUBLE }), title: 'Pet' };
  const union = { oneOf: [ref('Pet')], discriminator: { propertyName: 'kind' } };
  const description = describing(union, { Pet: pet });
  const { run, read } = project({ 'api.json': description });
  await run('api.json', '--types', 't.ts');
  expect(read('t.ts').replace(/^.*\n\n/, '')).toBe(astToString(await openapiTS(description)));
});

test('text from the description stays data', async () => {
  const names = ['__proto__', '*/ throw 1; /*', '"\'`\u2028\x1b', 'constructor'];
  const properties = Object.fromEntries(names.map((name) => [name, { ...INT64, title: name }]));
  const example = { $ref: 'missing.json' };
  const { run, read: readFile } = project({
    'api.json': describing({ ...object(properties), example }),
  });
  expect((await run('api.json', '--out', 'f.js', '--types', 't.ts')).status).toBe(0);
  const text = JSON.stringify(Object.fromEntries(names.map((name) => [name, 1])));
  expect(Object.values(read(readFile('f.js'), text))).toEqual([1n, 1n, 1n, 1n]);
  expect(readFile('t.ts')).toContain('*\\/ throw 1;');
});

describe('input', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['api.json', JSON.stringify(ORDER, null, 2)],
    ['notes.json', `// Ours\n${JSON.stringify(ORDER).replace(/}$/, ',}')}`],
    ['api.yaml', toYaml(ORDER)],
  ])('%s gives the same bytes however it was saved', async (name, text) => {
    const { stdout } = await project({ 'api.json': ORDER }).run('api.json');
    expect(read(stdout, '{"id":7}')).toEqual({ id: 7n });
    const marked = `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n\r\n`;
    const encoded = [utf16(marked), utf16(marked).swap16(), utf16(text)];
    for (const saved of [text, marked, text.replaceAll('\n', '\r'), ...encoded])
      expect(await project({ [name]: saved }).run(name)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('the long numbers of YAML stay exact, as JSON and as YAML', async () => {
    const numbers = '[9223372036854775807, 3.3333333333333333, +.50, 1e400, 0x10]';
    const { run, read } = project({ 'a.yaml': `swagger: 2.0\npaths: {}\nx-n: ${numbers}` });
    await run('a.yaml', '--description', 'b.yaml');
    await run('b.yaml', '--description', 'c.json');
    expect(read('c.json').replace(/\s/g, '')).toBe(
      '{"swagger":"2.0","paths":{},"x-n":[9223372036854775807,3.3333333333333333,0.5,1e400,16]}',
    );
  });

  test.each([
    ['x-a: &a { b: *a }', /alias \*a is inside its own anchor/],
    ['x-a:\n  $ref: #/x-b', /Put its value in quotes/],
    ['x-a: *b', /Invalid YAML: Unresolved alias/],
    ['---\nx-a: 1', /Invalid YAML: .*multiple documents/],
  ])('YAML with %j is refused', async (text, message) => {
    const { status, stderr } = await project({ 'a.yaml': `openapi: 3.1.0\n${text}` }).run('a.yaml');
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test('a schema that YAML aliases share gets a format only under the name given', async () => {
    const properties = '{ id: &n { type: integer }, count: *n, more: { <<: *n, format: int64 } }';
    const text = toYaml(describing('SCHEMA')).replace('SCHEMA', `{ properties: ${properties} }`);
    const { stdout } = await project({ 'a.yaml': text }).run('a.yaml', '--property', 'id=int64');
    expect(read(stdout, '{"id":1,"count":1,"more":1}')).toEqual({ id: 1n, count: 1, more: 1n });
  });

  test('references to other files are followed, and end up in one', async () => {
    const { run, read: readFile } = project({
      'api.json': {
        ...describing({}, { Order: { $ref: 'parts/order.yaml' } }),
        paths: { '/a': { $ref: 'parts/path.json' } },
      },
      'parts/path.json': { get: { responses: { 200: json({ $ref: 'order.yaml' }) } } },
      'parts/order.yaml': toYaml(
        object({ id: { $ref: '../my ids.json#/Id' }, next: { $ref: '#' } }),
      ),
      'my ids.json': { Id: INT64 },
    });
    expect((await run('api.json', '--out', 'f.js', '--description', 'd.json')).stderr).toBe('');
    expect(read(readFile('f.js'), '{"next":{"id":1}}')).toEqual({ next: { id: 1n } });
    expect(parse(readFile('d.json'))).toEqual(
      describing(ref('Order'), { Order: object({ id: ref('Id'), next: ref('Order') }), Id: INT64 }),
    );
  });
});

test.each(['jsonum', '@jsonum/core'])(
  'the module imports %s if the project has it',
  async (name) => {
    const { run, read } = project({
      'api.json': ORDER,
      'package.json': { dependencies: { [name]: '1' } },
    });
    await run('api.json', '--out', 'src/made/f.ts');
    expect(read('src/made/f.ts')).toContain(`from '${name}/schema';`);
  },
);

test('warnings give options, which end them', async () => {
  const properties = { id: INTEGER, userId: INTEGER, paid: INTEGER, unitPrice: DOUBLE, kg: DOUBLE };
  const { run } = project({ 'api.json': describing(object(properties)) });
  const { status, stderr } = await run('api.json', '--format', 'long=int64');
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    0,
    'warning: --format long=int64 changes nothing in this description',
    expect.stringContaining("(id, userId). Add --property id=int64 --property '*Id=int64'"),
    expect.stringContaining('(unitPrice). Add --format double=decimal'),
  ]);
  const options = ['--property=id=int64', '--property=*Id=none', '--format=double=decimal'];
  expect((await run('api.json', ...options)).stderr).toBe('');
});

describe('--strings', () => {
  const warningsFor = async (schema, ...flags) =>
    (await project({ 'api.json': describing(schema) }).run('api.json', '--strings', ...flags))
      .stderr;

  test('sends back bare an id that may also be a UUID', async () => {
    const id = {
      anyOf: [
        { ...INT64, format: 'uint64' },
        { type: 'string', format: 'uuid' },
      ],
    };
    const { module, stderr } = await outputsOf(describing(object({ id })), '--strings');
    const fields = fieldsOf(module)({ method: 'GET', url: '/a', status: 200 });
    for (const text of ['{"id":7}', '{"id":"12345678-1234-4234-8234-123456789012"}'])
      expect(stringify(read(module, text), { fields })).toBe(text);
    expect(stderr).toBe('');
  });

  test.each([
    object({ key: { anyOf: [INT64, { type: 'string' }] } }),
    object({ key: { type: 'array', items: { ...INT64, type: ['integer', 'string'] } } }),
    { oneOf: [object({ key: INT64 }), object({ key: { type: 'string' } })] },
  ])('warns where a string of digits is allowed too: %j', async (schema) => {
    expect(await warningsFor(schema)).toMatch(/goes back in quotes .* \(key\)/);
    expect(await warningsFor(schema, '--property', 'key=none')).toBe('');
  });

  test('warns of counts, with the options that keep them numbers', async () => {
    const names = ['totalElements', 'count', "it's count", 'pageId', 'account', 'totalAmount'];
    const page = object(Object.fromEntries(names.map((name) => [name, INT64])));
    expect(await warningsFor(page)).toContain(
      `add --property totalElements=none --property count=none --property 'it'\\''s count=none'\n`,
    );
    const flags = names.slice(0, 3).map((name) => `--property=${name}=none`);
    const { module, stderr } = await outputsOf(describing(page), '--strings', ...flags);
    expect([read(module, '{"count":0,"pageId":1}'), stderr]).toEqual([
      { count: 0, pageId: '1' },
      '',
    ]);
  });
});

test('an example in Swagger 2.0, and what a link passes on, are data', async () => {
  const data = { $ref: 'missing.json' };
  const response = { schema: object({ id: INT64 }), examples: { 'application/json': data } };
  const paths = { '/a': { get: { responses: { 200: response, 404: { $ref: '#/responses/A' } } } } };
  const linked = structuredClone(ORDER);
  linked.components.links = { A: { requestBody: data, parameters: { id: data } } };
  for (const api of [{ swagger: '2.0', paths, responses: { A: response } }, linked]) {
    const { run, read } = project({ 'api.json': api });
    expect((await run('api.json', '--description', 'd.json')).stderr).toBe('');
    expect(parse(read('d.json'))).toEqual(api);
  }
});

test('unions that double with each schema give a module, and a refusal of types', async () => {
  const schemas = { S0: object({ left: { anyOf: [ref('S0'), ref('S1')] }, right: ref('S0') }) };
  for (let n = 1; n < 24; n++)
    schemas[`S${n}`] = object({ left: ref(`S${n + 1}`), right: ref(`S${n + 1}`) });
  schemas.S24 = object({ id: INT64 });
  const { run } = project({ 'api.json': describing(ref('S0'), schemas) });
  const text = `${'{"left":'.repeat(24)}{"id":1}${'}'.repeat(24)}`;
  let leaf = read((await run('api.json')).stdout, text);
  while (leaf.left) leaf = leaf.left;
  expect(leaf).toEqual({ id: 1n });
  expect(await run('api.json', '--description', 'd.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('too many ways to write types for'),
  });
});

test.each([
  [undefined, [], /api\.json: no such file/],
  ['', [], /it is empty/],
  ['{"openapi":"3.1', [], /api\.json: .*line 1/],
  [{ name: 'shop' }, [], /no member "openapi"/],
  [describing(ref('Gone')), [], /Cannot resolve the reference "#\/components\/schemas\/Gone"/],
  [describing({ $ref: 'gone.json' }), [], /"gone.json": .*gone.json: no such file/],
  [describing({ $ref: 'bad.yaml' }), [], /"bad.yaml": .*bad.yaml: Invalid YAML: .* line 1/],
  [describing({ $ref: 'http://127.0.0.1:1/a.json' }), [], /nothing is fetched/],
  [{ swagger: '2.0' }, ['--types', 't.ts'], /--types needs OpenAPI 3/],
  [ORDER, ['--typs'], /Unknown option --typs/],
  [ORDER, ['--format', 'double'], /expected FROM=TO/],
  [ORDER, ['--property', 'id=long'], /long is no number format/],
  [ORDER, ['--description', 'api.json'], /api\.json: it is part of the description/],
  [ORDER, ['--description', 'bad.yaml/d.json'], /d\.json: not a directory/],
  [ORDER, ['--description', '.'], /it is a folder/],
  [ORDER, ['--types', 'f.ts'], /given for two outputs/],
  [describing({ $ref: './' }), [], /it is not a file/],
  [
    describing({ title: 7, ...INT64 }, { A: object({ a: [] }) }),
    ['--types', 't.ts'],
    /openapi-typescript cannot/,
  ],
  [{ ...ORDER, paths: { '/a': { $ref: '#/paths/~1a' } } }, [], /leads back to itself/],
])('%j with %j fails in one line, and changes no file', async (description, options, message) => {
  const api = description === undefined ? {} : { 'api.json': description };
  const files = { ...api, 'bad.yaml': 'a: b: c', 'f.ts': 'before' };
  const { run, read, folder } = project(files);
  const { status, stdout, stderr } = await run('api.json', '--out', 'f.ts', ...options);
  expect([status, stdout, read('f.ts')]).toEqual([2, '', 'before']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files));
});
