import { expect, test } from 'vitest';
import { run } from '../support/run.ts';

test.each([
  ['records', 'function'],
  ['records', 'value'],
  ['records', 'append'],
  ['records under ids and money', 'value'],
  ['pretty records', 'function'],
  ['flat numbers', 'function'],
  ['pairs', 'function'],
])('update of 10 MB of %s (%s) fits a 256 MB heap', async (list, way) => {
  const args = ['--max-old-space-size=256', 'test/compat/heap/update-long-list.js', list, way];
  expect(await run(process.execPath, args)).toBe('true\n');
});
