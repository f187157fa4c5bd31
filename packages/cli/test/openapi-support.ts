import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { decimal, int64, stringify, uint64 } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { onTestFinished } from 'vitest';
import { jsonum } from './run.ts';

export const INT64 = { type: 'integer', format: 'int64' };
export const DOUBLE = { type: 'number', format: 'double' };
export const DECIMAL = { type: 'number', format: 'decimal' };
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties) => ({ type: 'object', properties });
export const json = (schema) => ({ description: '', content: { 'application/json': { schema } } });

/** A description whose one route, `GET /a`, answers with a schema. */
export const describing = (schema, schemas = {}, openapi = '3.1.0') => ({
  openapi,
  info: { title: 'Shop', version: '1' },
  paths: { '/a': { get: { responses: { 200: json(schema) } } } },
  components: { schemas },
});

/** A folder with these files. `run` takes each argument with a dot and no `=` as a name in it. */
export function project(files) {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-openapi-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(path(name), isText ? content : stringify(content));
  }
  return {
    folder,
    read: (name) => readFileSync(path(name), 'utf8'),
    run: (...args) =>
      jsonum('openapi', ...args.map((arg) => (/^[^=:]*\.[^=]*$/.test(arg) ? path(arg) : arg))),
  };
}

/** Runs a generated module, on the core's source. */
export function fieldsOf(source) {
  const body = source.replace(/^import .*$/gm, '').replace(/^export const fields =/m, 'return');
  const imports = { fromOpenApi, decimal, int64, uint64 };
  return new Function(...Object.keys(imports), body)(...Object.values(imports));
}
