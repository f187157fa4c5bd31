// Turns the code blocks of a page into programs. `x; // => y` asserts that x is y, and
// `x; // throws text` that x throws an error with that text in it.

import { readFileSync } from 'node:fs';
import { lexer } from 'marked';
import ts from 'typescript';

export function samplesOf(page) {
  return lexer(readFileSync(page, 'utf8'))
    .filter(({ type, lang }) => type === 'code' && (lang === 'ts' || lang === 'js'))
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
