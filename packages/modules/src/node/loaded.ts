// Whether a call of `jsonumIn` comes too late.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Names } from '../names.ts';
import { rewriteFile, warn } from './hook.ts';

const ADVICE =
  'Call jsonumIn in a file of its own, and start with: node --import ./exact.js app.js';

const require = createRequire(import.meta.url);

export function refuseIfLoaded(names: Names): void {
  const required = Object.values(require.cache).flatMap((module) =>
    module?.loaded ? module.filename : [],
  );
  for (const file of [...required, ...compiledFiles()]) {
    const [name] = isAbsolute(file ?? '') ? names.of(file) : [];
    if (name && wouldChange(file))
      throw new Error(`jsonumIn came too late for '${name}': ${file} is loaded already. ${ADVICE}`);
  }
}

function wouldChange(file: string): boolean {
  if (/\.(json|node)$/.test(file) || !existsSync(file)) return false;
  const source = readFileSync(file, 'utf8');
  return rewriteFile(source, file, undefined, 0) !== source;
}

/**
 * Node compiles a whole graph of imports before it runs any of it, so `import './exact.js'` is too
 * late even for the imports below it. Only the inspector lists ES modules. It answers at once.
 */
function compiledFiles(): string[] {
  const urls: string[] = [];
  try {
    const { Session }: typeof import('node:inspector') = require('node:inspector');
    const session = new Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    session.disconnect();
  } catch {
    // Node was built without an inspector, or its permissions forbid one.
  }
  if (urls.length === 0)
    warn(`jsonumIn cannot tell here whether the modules are loaded already. ${ADVICE}`);
  return urls.filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url));
}
