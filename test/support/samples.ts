// Turns the code blocks of a page into programs, whose comments are checked:
//
//   x; // => y               x is y
//   x; // throws text        x throws an error with that text in it
//   x; // sends text         the last request to https://api.example.com had that body
//   // POST /path body       the sample's `app`, or its `AppModule`, gives that answer
//   // → 200 answer

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lexer } from 'marked';
import ts from 'typescript';

export function samplesOf(page, languages?) {
  return samplesIn(readFileSync(page, 'utf8'), languages);
}

/**
 * Runs the first sample under a heading in this process, on the built packages, for its exports.
 * `files` are the texts, by name, of those that it imports.
 */
export async function importSample(page, heading, files = {}) {
  const [, section] = readFileSync(page, 'utf8').split(`## ${heading}\n`);
  // From this folder the sample finds the same copies of the packages as the test does.
  const folder = mkdtempSync(join(import.meta.dirname, '.sample-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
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

const WORLD = pathToFileURL(join(import.meta.dirname, 'sample-world.js'));

/** Points a sample at the loopback API and the client of sample-world.js. */
function inWorld(sample) {
  const app = /\bconst app\b/.test(sample) ? 'app' : 'AppModule';
  return sample
    .replaceAll("'https://api.example.com", "(await sampleWorld.startApi()) + '")
    .replace(
      /; \/\/ sends (.+)$/gm,
      (_, body) => `;\nsampleAssert.strictEqual(sampleWorld.lastSent, ${JSON.stringify(body)});`,
    )
    .replace(/^\/\/ ([A-Z]+) (\/\S*) ?(.*)\n\/\/ → (\d+) (.+)$/gm, (_, ...parts) => {
      const [method, path, body, status, answer] = parts;
      const given = JSON.stringify([method, path, body || null, Number(status), answer]);
      return `await sampleWorld.checkAnswer(${app}, ...${given});`;
    });
}

export function compileSample(sample, module = ts.ModuleKind.ESNext) {
  const source = inWorld(sample)
    .replace(/^(.+); \/\/ => (.+)$/gm, 'sampleAssert.deepStrictEqual($1, $2);')
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      (_, code, text) =>
        `sampleAssert.throws(() => ${code}, (error) => String(error).includes(${JSON.stringify(text)}));`,
    );
  if (/\/\/ (=>|throws|sends|→) /.test(source))
    throw new Error(`A result is not on the line of its statement:\n${sample}`);
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  // Outside Angular's own build, its classes need the compiler.
  const compiler = sample.includes("from '@angular/") ? "import '@angular/compiler';" : '';
  const program = `import sampleAssert from 'node:assert';${compiler}\n${source}`;
  const { outputText } = ts.transpileModule(program, { compilerOptions });
  if (!source.includes('sampleWorld')) return outputText;
  return module === ts.ModuleKind.CommonJS
    ? `import('${WORLD}').then(async (sampleWorld) => {\n${outputText}});`
    : `import * as sampleWorld from '${WORLD}';\n${outputText}`;
}
