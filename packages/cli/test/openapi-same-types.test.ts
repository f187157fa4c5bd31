// The larger public descriptions are in test/compat/openapi-descriptions.test.ts.

import { fromOpenApi } from '@jsonum/core/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optionsFor } from '../src/openapi/held.ts';
import { compare } from './openapi-compare.ts';
import { descriptions, NAMES } from './openapi-generated.ts';
import { fieldsOf, project } from './openapi-support.ts';

const EXCHANGES = ['', '/v1', '/own']
  .flatMap((prefix) => ['/a/b', '/a/c', '/c/b', '/c/c', '/a'].map((path) => prefix + path))
  .flatMap((url) => [undefined, 200, 201, 404].map((status) => ({ method: 'POST', url, status })));

test('the module gives the types of the whole description, at every position', async () => {
  let typed = 0;
  const property = fc.asyncProperty(descriptions, fc.boolean(), async (document, strings) => {
    const { run, read } = project({ 'api.json': document });
    const flags = ['--out', 'f.js', '--description', 'd.json', ...(strings ? ['--strings'] : [])];
    expect((await run('api.json', ...flags)).status).toBe(0);
    const whole = fromOpenApi(document, optionsFor(strings));
    typed += compare(whole, fieldsOf(read('f.js')), EXCHANGES, NAMES);
  });
  await fc.assert(property, { seed: 20, numRuns: 50 });
  expect(typed).toBeGreaterThan(100);
});
