import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('the compiler infers the input and output of every schema', () => {
  const root = join(import.meta.dirname, '../..');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const fixture = join(root, 'packages/zod/test/fixtures/types.ts');
  const program = ts.createProgram([fixture], { ...options, pathsBasePath: root, types: [] });

  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(fixture));
  expect(program.getSourceFile(fixture)).toBeDefined();
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe('');
});
