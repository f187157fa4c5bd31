import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { program } from './programs.ts';

/** An empty Redis that keeps nothing. It listens only on `url`, a socket in the folder. */
export async function startRedis(folder) {
  const url = join(folder, 'redis.sock');
  const server = spawn(
    program('redis-server'),
    ['--port', '0', '--unixsocket', url, '--save', ''],
    { cwd: folder },
  );
  const exited = once(server, 'exit');
  const stop = () => server.kill() && exited;
  let log = '';
  for await (const line of createInterface(server.stdout)) {
    if (/ready to accept connections/i.test(line)) return { url, stop };
    log += `${line}\n`;
  }
  throw new Error(`Redis did not start\n${log}`);
}
