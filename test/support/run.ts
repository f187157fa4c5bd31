import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** Runs a command and gives its output. A failure rejects with everything that it printed. */
export function run(command, args, options = {}): Promise<string> {
  // What npm and vitest put in the environment would make a child npm or vitest act on this project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|VITEST|INIT_CWD|NODE_PATH)/.test(name) ||
        /^npm_config_(registry|cache|userconfig)/.test(name),
    ),
  );
  return new Promise((resolve, reject) => {
    execFile(
      command,
      args,
      {
        cwd: ROOT,
        env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' },
        maxBuffer: 2 ** 28,
        ...options,
      },
      (error, stdout, stderr) =>
        error
          ? reject(new Error(`${command} ${args.join(' ')} failed\n${stdout}\n${stderr}`))
          : resolve(stdout),
    );
  });
}

export async function collect(values) {
  const all = [];
  for await (const value of values) all.push(value);
  return all;
}
