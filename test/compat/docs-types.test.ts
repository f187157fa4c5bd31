import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pages } from '../support/pages.ts';
import { ROOT } from '../support/run.ts';
import { createSampleFolder, generateIn } from '../support/sample-folder.ts';
import { samplesOf } from '../support/samples.ts';

const folder = createSampleFolder();
beforeAll(() => generateIn(folder, '--out', 'src/fields.ts', '--types', 'src/api.d.ts'));
afterAll(() => rmSync(folder, { recursive: true }));

/** What `tsc --strict` says of each sample, as a module beside the built packages and their hosts. */
function typeErrorsOf(samples) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    target: ts.ScriptTarget.ES2023,
    types: ['node'],
  };
  const files = new Map(
    samples.map((sample, index) => [join(folder, `sample-${index}.ts`), sample]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((file) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  );
}

test('the TypeScript samples compile under strict', () => {
  const samples = pages.flatMap((page) =>
    samplesOf(join(ROOT, page), ['ts']).map((text, index) => ({ name: `${page} ${index}`, text })),
  );
  const control = "import { parse } from 'jsonum';\nconst id: number = parse<bigint>('1');";
  const [ofControl, ...errors] = typeErrorsOf([control, ...samples.map(({ text }) => text)]);
  expect(ofControl).toEqual(["Type 'bigint' is not assignable to type 'number'."]);
  expect(samples.length).toBeGreaterThan(10);
  expect(samples.flatMap(({ name }, at) => errors[at].map((error) => `${name}: ${error}`))).toEqual(
    [],
  );
});
