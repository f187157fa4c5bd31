// What `jsonum/node` adds to the start of an Express application.

import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from './measure.ts';
import type { Row } from './rows.ts';

const ROUNDS = 15;

/** Prints when it listens, and then what its route makes of a long id. */
const APP = `
  import express from 'express';
  const app = express().use(express.json());
  app.post('/', (request, response) => response.send(typeof request.body[0]));
  const server = app.listen(0, '127.0.0.1', async () => {
    const started = performance.now();
    const reply = await fetch('http://127.0.0.1:' + server.address().port, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: '[512281913614499841]',
    });
    console.log(started, await reply.text());
    process.exit();
  });`;

export function startUpRows(): Row[] {
  return [
    startUpRow('Express, no named module is loaded', 'fastify', 'number'),
    startUpRow('Express, body-parser is named', 'body-parser', 'bigint'),
  ];
}

function startUpRow(name: string, module: string, expected: string): Row {
  return {
    table: 'Start-up added by `jsonum/node`',
    name,
    onEveryRuntime: true,
    measure: (runtime) =>
      process.versions.bun ? {} : { [runtime.name]: `${added(module, expected).toFixed(0)} ms` },
  };
}

/** The two take turns, so that a busy moment falls on both. */
function added(module: string, expected: string): number {
  // It lies inside the benchmark's folder, to find its packages.
  const cwd = join(import.meta.dirname, 'start-up');
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, 'app.js'), APP);
  writeFileSync(
    join(cwd, 'exact.js'),
    `import { jsonumIn } from '@jsonum/modules/node'; jsonumIn(['${module}']);`,
  );

  function start(kindOfId: string, ...flags: string[]): number {
    const output = execFileSync(process.execPath, [...flags, 'app.js'], { cwd, encoding: 'utf8' });
    const [milliseconds, kind] = output.trim().split(' ');
    equal(kind, kindOfId);
    return Number(milliseconds);
  }

  const difference = () => start(expected, '--import', './exact.js') - start('number');
  return median(Array.from({ length: ROUNDS }, difference));
}
