// Real API descriptions: GitHub's and ReadMe's examples from npm, and Discord's and that of the .NET
// Foundation's eShop, which are looked for beside the repository. All are under the MIT licence.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decimal, isJsonNumber, parse, stringify } from '@jsonum/core';
import { compileFields, isNumeric, isPlainContainer } from '@jsonum/core/adapter';
import { fromJsonSchema, fromOpenApi } from '@jsonum/core/schema';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';

const GITHUB = join(
  import.meta.dirname,
  'node_modules/@octokit/openapi/generated/api.github.com.json',
);
const SAMPLES = join(ROOT, 'test/node_modules/@readme/oas-examples');
const PUBLIC_DATA = join(ROOT, '../shared/data/openapi');
const METHODS = ['get', 'put', 'post', 'delete', 'patch', 'head', 'options', 'trace'];

const load = (file) => parse(readFileSync(file));

function follow(document, value) {
  if (!value?.$ref) return value;
  const keys = decodeURIComponent(value.$ref).split('/').slice(1);
  return follow(
    document,
    keys.reduce((at, key) => at[key.replaceAll('~1', '/')], document),
  );
}

/** Each JSON body that the document gives a schema, with an exchange for it and its examples. */
function* bodiesOf(document) {
  const server = document.servers?.[0]?.url ?? document.basePath ?? '';
  for (const [path, item] of Object.entries(document.paths ?? {})) {
    const url = (server.replace(/\/$/, '') + path).replace(/\{.*?\}/g, 'p1');
    for (const method of METHODS) {
      const { requestBody, parameters = [], responses = {} } = follow(document, item)[method] ?? {};
      const request = requestBody ?? parameters.find((parameter) => parameter.in === 'body');
      for (const [key, described] of [[undefined, request], ...Object.entries(responses)]) {
        const status = key && (Number(key.replace('XX', '98')) || 599);
        const { content, schema, examples } = follow(document, described) ?? {};
        const exchange = { method, url, status };
        if (schema) yield { exchange, examples: [examples?.['application/json']] };
        for (const [type, media] of Object.entries(content ?? {})) {
          if (!/[/+]json$/.test(type) || !media.schema) continue;
          const listed = Object.values(media.examples ?? {});
          const values = listed.map((example) => follow(document, example)?.value);
          yield { exchange, examples: [media.example, ...values] };
        }
      }
    }
  }
}

/** Reaches every position that the document's own property names lead to, and counts the typed. */
function explore(roots) {
  const positions = new Set(roots);
  for (const position of positions) {
    for (const step of [0, 'id', 'items', 'data', 'user', 'owner', 'any other key'])
      if (position?.at(step)) positions.add(position.at(step));
  }
  return [...positions].filter((position) => position?.field).length;
}

/** Spells each number by its value alone, quoted or not. A float's is its nearest double. */
function byValue(value, position) {
  if (isPlainContainer(value)) {
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    return entries.map(([step, member]) => [step, byValue(member, position?.at(step))]);
  }
  const isQuoted = position?.field && typeof value === 'string' && /^-?[\d.]+$/.test(value);
  if (!isNumeric(value) && !isQuoted) return value;
  if (position?.field?.type.name === 'float') return Number(`${value}`);
  return decimal().decode(`${value}`).toPrecision(40);
}

function checkRoundTrip(example, fields) {
  const copy = parse(stringify(parse(stringify(example), { fields }), { fields }));
  const root = compileFields(fields);
  expect(JSON.stringify(byValue(copy, root))).toBe(JSON.stringify(byValue(example, root)));
}

/** The examples that stand inside the named schemas, each with the schema that it is of. */
function* schemaExamples(document) {
  const schemas = new Set(
    Object.values(document.components?.schemas ?? document.definitions ?? {}),
  );
  for (const schema of schemas) {
    const examples = Array.isArray(schema.examples) ? schema.examples : [schema.example];
    for (const example of examples) if (example !== undefined) yield [schema, example];
    const { properties = {}, items = [], allOf = [], anyOf = [], oneOf = [] } = schema;
    for (const inner of [Object.values(properties), items, allOf, anyOf, oneOf].flat())
      if (isPlainContainer(inner)) schemas.add(inner);
  }
}

function check(document) {
  const fieldsFor = fromOpenApi(document);
  const counts = { bodies: 0, examples: 0 };
  const roots = [];
  for (const { exchange, examples } of bodiesOf(document)) {
    const fields = fieldsFor(exchange);
    expect(fields, stringify(exchange)).toBeDefined();
    roots.push(compileFields(fields));
    counts.bodies++;
    for (const example of examples.filter((value) => value !== undefined)) {
      checkRoundTrip(example, fields);
      counts.examples++;
    }
  }
  for (const [schema, example] of schemaExamples(document)) {
    checkRoundTrip(example, fromJsonSchema({ ...document, $ref: '#/schema', schema }));
    counts.examples++;
  }
  return { ...counts, typed: explore(roots), fieldsFor };
}

const readAs = (fieldsFor, url, text) =>
  parse(text, { fields: fieldsFor({ method: 'GET', url, status: 200 }) });

describe('every operation resolves, and every example keeps its values', () => {
  test("GitHub's", () => {
    const { bodies, examples, typed, fieldsFor } = check(load(GITHUB));
    expect(Math.min(bodies, examples)).toBeGreaterThan(2000);
    expect(typed).toBeGreaterThan(20);
    const repository = readAs(fieldsFor, '/repos/a/b', '{"id":7,"owner":{"id":8},"forks":9}');
    expect(repository).toEqual({ id: 7n, owner: { id: 8n }, forks: 9 });
  });

  test.each(['2.0', '3.0', '3.1'])("ReadMe's samples of version %s", (version) => {
    const folder = join(SAMPLES, version, 'json');
    const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
    const results = files.map((file) => check(load(join(folder, file))));
    expect(results.filter(({ examples }) => examples > 0).length).toBeGreaterThan(0);
    const { fieldsFor } = results[files.indexOf('petstore.json')];
    const order = readAs(fieldsFor, '/v2/store/order/1', '{"id":1,"quantity":2}');
    expect(order).toEqual({ id: 1n, quantity: 2 });
  });

  const isAbsent = !existsSync(PUBLIC_DATA);
  if (isAbsent) console.warn("Skipped Discord's and eShop's descriptions: they are absent.");

  test.skipIf(isAbsent)("Discord's", () => {
    const { bodies, typed } = check(load(join(PUBLIC_DATA, 'discord.json')));
    expect(bodies).toBeGreaterThan(500);
    expect(typed).toBeGreaterThan(0);
  });

  test.skipIf(isAbsent)("eShop's", () => {
    const { bodies, fieldsFor } = check(load(join(PUBLIC_DATA, 'eshop.json')));
    expect(bodies).toBeGreaterThan(15);
    const text = '{"count":3,"data":[{"id":"1","price":3.3333333333333333}]}';
    const page = readAs(fieldsFor, '/api/catalog/items', text);
    expect(page).toEqual({ count: 3n, data: [{ id: '1', price: 10 / 3 }] });
    expect(isJsonNumber(parse(text).data[0].price)).toBe(true);
  });
});
