// NestJS on Express in one minified file, where no function has its name.

import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const BODY = '{"id":512281913614499841}';

const PROGRAM = `
  import 'reflect-metadata';
  import { JsonumModule } from '@jsonum/nestjs';
  import { Body, Controller, Module, Post } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { ExpressAdapter } from '@nestjs/platform-express';
  import express from 'express';

  class Echo { echo(body) { return body; } }
  Body()(Echo.prototype, 'echo', 0);
  Post()(Echo.prototype, 'echo', Object.getOwnPropertyDescriptor(Echo.prototype, 'echo'));
  Controller()(Echo);
  class App {}
  Module({ imports: [JsonumModule.forRoot()], controllers: [Echo] })(App);

  for (const setUp of [
    () => {},
    (app) => app.useBodyParser('json', { limit: 5 }),
    (app) => app.use(express.json()),
  ]) {
    const app = await NestFactory.create(App, new ExpressAdapter(), { logger: false, abortOnError: false });
    setUp(app);
    await app.listen(0, '127.0.0.1');
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(await app.getUrl(), { method: 'POST', headers, body: '${BODY}' });
    console.log(response.ok ? await response.text() : response.status);
    await app.close();
  }
`;

test('it is exact, keeps its limit, and still refuses what express.json() has read', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'app.mjs');
  await build({
    stdin: { contents: PROGRAM, resolveDir: `${import.meta.dirname}/../packages/nestjs` },
    tsconfig: `${import.meta.dirname}/../tsconfig.base.json`,
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    banner: {
      js: "const require = (await import('node:module')).createRequire(import.meta.url);",
    },
    external: ['@nestjs/microservices', '@nestjs/websockets'],
    outfile,
  });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile]);
  expect(stdout).toBe(`${BODY}\n413\n500\n`);
}, 60_000);
