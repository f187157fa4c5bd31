import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.ts';

const int64 = { type: 'integer', format: 'int64' };
const content = { 'application/json': { schema: { $ref: '#/components/schemas/User' } } };
const responses = { 200: { description: 'A user', content } };
const API = {
  openapi: '3.1.0',
  info: { title: 'Users', version: '1' },
  paths: { '/users/{id}': { get: { responses }, put: { requestBody: { content }, responses } } },
  components: {
    schemas: { User: { type: 'object', properties: { userId: int64, deptId: int64 } } },
  },
};

/** A folder with the files that samples read. From it, they find the built packages and their hosts. */
export function createSampleFolder() {
  const folder = mkdtempSync(join(import.meta.dirname, '.sample-'));
  writeFileSync(join(folder, 'config.json'), '{\n  "backoff": 1.50 // seconds\n}\n');
  writeFileSync(join(folder, 'api.json'), JSON.stringify(API));
  return folder;
}

/** Runs `jsonum openapi` in that folder, as the guide to OpenAPI does. */
export function generateIn(folder, ...outputs) {
  const command = join(ROOT, 'packages/cli/dist/bin.mjs');
  return run(process.execPath, [command, 'openapi', 'api.json', ...outputs], { cwd: folder });
}
