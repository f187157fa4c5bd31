import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './support/run.ts';

const START = 'examples/demo/start.js';

test('shows the order both ways, and an edited float', async () => {
  const [read, edited] = (await run(process.execPath, [START])).split('{ ...order, weight: 2 }');
  expect(read).toMatch(/id +512281913614499840 +512281913614499841n/);
  expect(read).toMatch(/cursor +1262812349394000001 +1262812349394000100 +1262812349394000001\n/);
  expect(read).toMatch(/amount +(123456789012345678\.91) +123456789012345680 +\1\n/);
  expect(read).toMatch(/weight +1\.0 +1 +1\.0\n.*weight: float\(\).*is a plain number/s);
  expect(edited).toMatch(/id +512281913614499840 +512281913614499841\n +weight +2 +2\.0\n/);
});

test('audits a file that is named from the folder where npm was run', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-demo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'your.json'), '{"id":512281913614499841}');
  // The status is 1, since it finds a number.
  await expect(
    run(process.execPath, [START, 'your.json'], { env: { ...process.env, INIT_CWD: folder } }),
  ).rejects.toThrow(/your\.json: 1 number at risk.*'id': int64\(\)/s);
});
