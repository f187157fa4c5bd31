import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './support/run.ts';

const START = 'examples/demo/start.js';

test('shows ids first, and then what axios and the defaults do', async () => {
  const [, ids, alone, defaults] = (await run(process.execPath, [START])).split('\nWith ');
  expect(ids).toMatch(/ids: true.*orderId +'(1874523698741256201)' +\1 +same/s);
  expect(ids).toMatch(/amount +'(90071992547409\.93)' +\1 +same/);
  expect(alone).toMatch(/orderId +(1874523698741256200) +\1 +CHANGED/);
  expect(defaults).toMatch(/orderId +(1874523698741256201)n +\1 +same/);
});

test('audits a file that is named from the folder where npm was run', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-demo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'your.json'), '{"id":512281913614499841}');
  // The status is 1, since it finds a number.
  await expect(
    run(process.execPath, [START, 'your.json'], { env: { ...process.env, INIT_CWD: folder } }),
  ).rejects.toThrow(/your\.json: 1 number at risk.*ids: true/s);
});
