import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program of the machine: for `redis-server`, `REDIS_SERVER`, or else from `PATH`. */
export function program(name, ...otherNames) {
  const variable = name.toUpperCase().replace('-', '_');
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    [name, ...otherNames].map((file) => join(folder, file)),
  );
  const found = process.env[variable] || onPath.find((file) => existsSync(file));
  if (!found) throw new Error(`Install ${name}, or set ${variable} to its path, or use .ci/run`);
  return found;
}
