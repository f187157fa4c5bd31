import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT, run } from '../support/run.ts';

test('npm start in a clone of the last commit installs under 150 MB, and set-up adds the rest', async () => {
  const cwd = join(inject('scratch'), 'clone');
  await run('git', ['clone', '--quiet', ROOT, cwd]);
  expect(await run('npm', ['start'], { cwd })).toContain('1874523698741256201n');
  expect(Number.parseInt(await run('du', ['-sm', 'node_modules'], { cwd }), 10)).toBeLessThan(150);

  await run('npm', ['run', 'setup'], { cwd });
  await run('npm', ['start'], { cwd });
  expect(await run('npx', ['--no', 'vitest', 'run', 'test/demo'], { cwd })).toMatch(/2 passed/);
});
