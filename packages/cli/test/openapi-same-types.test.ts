// The larger public descriptions are in test/compat/openapi-descriptions.test.ts.

import { JsonNumber, parse, stringify } from '@jsonum/core';
import { compileFields } from '@jsonum/core/adapter';
import { fromOpenApi } from '@jsonum/core/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs.ts';
import { optionsFor } from '../src/openapi/held.ts';
import { compare } from './openapi-compare.ts';
import { bodies, descriptions, NAMES } from './openapi-generated.ts';
import { fieldsOf, project } from './openapi-support.ts';

const EXCHANGES = ['', '/v1', '/own']
  .flatMap((prefix) => ['/a/b', '/a/c', '/c/b', '/c/c', '/a'].map((path) => prefix + path))
  .flatMap((url) => [undefined, 200, 201, 404].map((status) => ({ method: 'POST', url, status })))
  .flatMap((exchange) => [exchange, { ...exchange, isSequence: true }]);

test('the module gives the types of the whole description, at every position', async () => {
  let typed = 0;
  const property = fc.asyncProperty(descriptions, fc.boolean(), async (document, strings) => {
    const { run, read } = project({ 'api.json': document });
    const flags = ['--out', 'f.js', ...(strings ? ['--strings'] : [])];
    expect((await run('api.json', ...flags)).status).toBe(0);
    const whole = fromOpenApi(document, optionsFor(strings));
    typed += compare(whole, fieldsOf(read('f.js')), EXCHANGES, NAMES);
  });
  await fc.assert(property, { seed: 20, numRuns: runs(50) });
  expect(typed).toBeGreaterThan(100);
});

/** Each numeric schema that a body's schema leads to, with the position of its values. */
function* numbersIn(document, root, rootPosition) {
  const pending = [[root, rootPosition]];
  const seen = [];
  for (const [schema, position] of pending) {
    if (typeof schema !== 'object' || seen.some(([a, b]) => a === schema && b === position))
      continue;
    seen.push([schema, position]);
    if (/integer|number/.test(schema.type)) yield [schema, position];
    const { $ref, allOf = [], anyOf = [], oneOf = [], properties = {}, prefixItems = [] } = schema;
    const target = document.components.schemas[$ref?.split('/').at(-1)];
    for (const same of [target, ...allOf, ...anyOf, ...oneOf, schema.then, schema.else])
      pending.push([same, position]);
    // One schema stands for all of `items`, so it has the type of the first of them.
    const members = [...Object.entries(properties), ...[...prefixItems, schema.items].entries()];
    for (const [step, member] of members) pending.push([member, position?.at(step)]);
  }
}

test('the description that the program sees has the formats that fields give', async () => {
  const classOf = (position) =>
    (position?.field?.type.decode(new JsonNumber('1')) ?? 1).constructor;
  const classByFormat = { int64: BigInt, uint64: BigInt, decimal: JsonNumber };
  const found = new Set();
  const property = fc.asyncProperty(descriptions, bodies, async (description, requestBody) => {
    const document = parse(
      stringify({ ...description, paths: { '/a': { post: { requestBody } } } }),
    );
    const { run, read } = project({ 'api.json': document });
    await run('api.json', '--description', 'd.json');
    const seen = parse(read('d.json'));
    for (const [type, { schema }] of Object.entries(seen.paths['/a'].post.requestBody.content)) {
      const isSequence = type === 'application/jsonl';
      const fields = fromOpenApi(document)({ method: 'POST', url: '/a', isSequence });
      for (const [{ format }, position] of numbersIn(seen, schema, compileFields(fields ?? {}))) {
        expect(classByFormat[format] ?? Number).toBe(classOf(position));
        found.add(classOf(position));
      }
    }
  });
  await fc.assert(property, { seed: 20, numRuns: runs(50) });
  expect(found).toEqual(new Set([Number, BigInt, JsonNumber]));
});
