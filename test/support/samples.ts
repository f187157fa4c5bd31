// Turns the code blocks of a page into programs. `x; // => y` asserts that x is y, and
// `x; // throws text` that x throws an error with that text in it.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexer } from 'marked';
import ts from 'typescript';

export function samplesOf(page, languages?) {
  return samplesIn(readFileSync(page, 'utf8'), languages);
}

/** Runs the first sample under a heading in this process, on the built packages, for its exports. */
export async function importSample(page, heading) {
  const [, section] = readFileSync(page, 'utf8').split(`## ${heading}\n`);
  // From this folder the sample finds the same copies of the packages as the test does.
  const folder = mkdtempSync(join(import.meta.dirname, '.sample-'));
  try {
    const file = join(folder, 'sample.mjs');
    writeFileSync(file, compileSample(samplesIn(section)[0]));
    return await import(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function samplesIn(markdown, languages = ['js', 'ts']) {
  return lexer(markdown)
    .filter(({ type, lang }) => type === 'code' && languages.includes(lang))
    .map(({ text }) => text);
}

export function compileSample(sample, module = ts.ModuleKind.ESNext) {
  const source = sample
    .replace(/^(.+); \/\/ => (.+)$/gm, 'sampleAssert.deepStrictEqual($1, $2);')
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      (_, code, text) =>
        `sampleAssert.throws(() => ${code}, (error) => String(error).includes(${JSON.stringify(text)}));`,
    );
  if (/\/\/ (=>|throws) /.test(source))
    throw new Error(`A result is not on the line of its statement:\n${sample}`);
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  return ts.transpileModule(`import sampleAssert from 'node:assert';\n${source}`, {
    compilerOptions,
  }).outputText;
}
