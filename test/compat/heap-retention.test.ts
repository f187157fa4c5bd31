import { expect, test } from 'vitest';
import { run } from '../support/run.ts';

test('no small result keeps its large text alive', async () => {
  const output = await run(process.execPath, ['--expose-gc', 'test/compat/heap/retention.js']);
  // The texts of each way come to 6 MB.
  const holders = Object.entries(JSON.parse(output).held).filter(([, megabytes]) => megabytes > 3);
  expect(holders.map(([name]) => name)).toEqual(['a slice, as the control']);
});
