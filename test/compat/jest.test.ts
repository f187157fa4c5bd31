import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, TARBALLS } from './project.ts';

test('Jest with jsdom reads strings, and says what bytes need', async () => {
  const project = await createProject('jest', [
    TARBALLS.core,
    'jest@30',
    'jest-environment-jsdom@30',
  ]);
  cpSync(join(import.meta.dirname, 'jest-suite.cjs'), join(project.folder, 'jsonum.test.cjs'));
  const report = await project.run(project.bin('jest'), '--env=jsdom', '--no-watchman', '--json');
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 7 });
});
