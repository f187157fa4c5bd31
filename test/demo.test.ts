import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from './support/run.ts';

const folder = mkdtempSync(join(tmpdir(), 'jsonum-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

function demo(content) {
  const file = join(folder, 'some.json');
  if (content) writeFileSync(file, content);
  return run(process.execPath, [
    '--import',
    'tsx',
    'examples/demo/main.ts',
    ...(content ? [file] : []),
  ]);
}

test('shows the order both ways, and an edited float', async () => {
  const output = await demo();
  expect(output).toMatch(/id +512281913614499840 +512281913614499841n/);
  expect(output).toMatch(/cursor +1262812349394000001 +1262812349394000100 +1262812349394000001/);
  expect(output).toContain('the server received the same digits');
  const [read, edited] = output.split('Sent back as { ...order, weight: 2 }');
  expect(read).toMatch(/weight +1 +1\n.*is a plain number/s);
  expect(edited).toMatch(/id +512281913614499840 +512281913614499841\n +weight +2 +2\.0\n/);
});

test("lists what stock axios changed in the user's file", async () => {
  const output = await demo(
    Buffer.from('\uFEFF{"é":[1.0,1e400],"\\u001b":9007199254740993,"d":1,"d":"x"}', 'utf16le'),
  );
  expect(output).toMatch(/é\[1] +1e400 +null +1e400/);
  expect(output).toContain('["\\u001b"]');
  expect(output).toContain(
    'Of 3 numbers, stock axios changed the value of 2 and the spelling of 1 more.',
  );
});

test('says what is wrong with a file that is not JSON', async () => {
  await expect(demo('{"a":1,}')).rejects.toThrow(/some\.json: .*trailing comma.*line 1, column 8/);
});
