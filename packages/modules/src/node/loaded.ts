// Finds the named files that Node has loaded with the native `JSON`.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { callOf, type Names } from '../names.ts';
import { rewriteFile, warn } from './hook.ts';

const ADVICE =
  'Call jsonumIn in a file of its own, and start with: node --import ./exact.js app.js';

const require = createRequire(import.meta.url);

/** Node compiles a whole graph of imports before it runs any, so `import './exact.js'` is too late. */
export function refuseIfLoaded(names: Names): void {
  const isNamed = (file: string) => names.of(file).length > 0;
  const compiled = compiledScripts(isNamed);
  if (!compiled)
    warn(`jsonumIn cannot tell here whether the modules are loaded already. ${ADVICE}`);

  for (const [file, source] of [...requiredScripts(isNamed), ...(compiled ?? [])]) {
    if (rewriteFile(source, file, undefined, 0) === source) continue;
    const [name] = names.of(file);
    throw new Error(`jsonumIn came too late for '${name}': ${file} is loaded already. ${ADVICE}`);
  }
}

let isCheckDue = false;
const reported = new Set<string>();

/** For a Node on which the imports of an ES module pass every hook by, when `require()` loads it. */
export function warnOfUnhooked(calls: readonly Names[]): void {
  if (isCheckDue) return;
  isCheckDue = true;
  // One look serves all that a program requires as it starts.
  process.nextTick(() => {
    isCheckDue = false;
    for (const [file, source] of compiledScripts((each) => callOf(each, calls) >= 0) ?? []) {
      const call = callOf(file, calls);
      const name = calls[call]!.of(file)[0]!;
      if (reported.has(name) || rewriteFile(source, file, undefined, call) === source) continue;
      reported.add(name);
      warn(
        `jsonumIn: ${file}, of '${name}', keeps the native JSON, since Node ${process.versions.node} cannot ` +
          'hook ES modules under require(). Load it with import, or use Node 24.12 or later.',
      );
    }
  });
}

type Scripts = [file: string, source: string][];

/** The inspector forgets a script of which no function is left, such as a file of constants. */
function requiredScripts(isWanted: (file: string) => boolean): Scripts {
  return Object.values(require.cache)
    .flatMap((module) => (module?.loaded && module.filename) || [])
    .filter((file) => isAbsolute(file) && !/\.(json|node)$/.test(file))
    .filter((file) => isWanted(file) && existsSync(file))
    .map((file) => [file, readFileSync(file, 'utf8')]);
}

/** Only the inspector lists ES modules. Within one thread it answers at once. */
function compiledScripts(isWanted: (file: string) => boolean): Scripts | undefined {
  const session = openInspector();
  if (!session) return undefined;
  try {
    const listed: { url: string; scriptId: string }[] = [];
    session.on('Debugger.scriptParsed', ({ params }) => listed.push(params));
    session.post('Debugger.enable');
    const found: Scripts = [];
    for (const { url, scriptId } of listed) {
      const file = url.startsWith('file:') ? fileURLToPath(url) : url;
      if (!isAbsolute(file) || !isWanted(file)) continue;
      session.post('Debugger.getScriptSource', { scriptId }, (error, result) => {
        if (!error) found.push([file, result.scriptSource]);
      });
    }
    return found;
  } finally {
    session.disconnect();
  }
}

function openInspector() {
  try {
    const { Session }: typeof import('node:inspector') = require('node:inspector');
    const session = new Session();
    session.connect();
    return session;
  } catch {
    // Node was built without an inspector, or its permissions forbid one.
    return undefined;
  }
}
