// npm run bench -- [--only peers,typed,servers…] [--chart file.svg] [file.json…]

import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readDocument, standardDocuments } from './documents.ts';
import { measureGet, measureOptions, measureScaling } from './features.ts';
import { measureMemory } from './memory.ts';
import { comparePeers } from './peers.ts';
import { measureServers } from './servers.ts';
import { measureStreams } from './streams.ts';
import { measureSchemas, measureTyped } from './typed.ts';
import { measureUpdate } from './update.ts';

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, chart: { type: 'string' } },
});

// npm runs scripts from the root, and says where the command was typed.
const fromCaller = (file: string): string => resolve(process.env.INIT_CWD ?? '.', file);

const sections: Record<string, () => unknown> = {
  async peers() {
    const comparisons = await comparePeers([
      ...standardDocuments(),
      ...files.map(fromCaller).map(readDocument),
    ]);
    if (flags.chart) (await import('./chart.ts')).writeChart(fromCaller(flags.chart), comparisons);
  },
  typed: measureTyped,
  schemas: measureSchemas,
  options: measureOptions,
  get: measureGet,
  streams: measureStreams,
  scaling: measureScaling,
  update: measureUpdate,
  memory: measureMemory,
  servers: measureServers,
};

const chosen = flags.only?.split(',') ?? Object.keys(sections);
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
if (unknown !== undefined)
  throw new Error(`No section "${unknown}"; there are ${Object.keys(sections).join(', ')}`);

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const name of chosen) await sections[name]!();
