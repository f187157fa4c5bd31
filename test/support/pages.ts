import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.ts';

export const manual = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const readmes = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`);
export const pages = ['README.md', 'CONTRIBUTING.md', ...manual, ...readmes];
