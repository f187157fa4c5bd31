// The real NestJS, with one private name taken away at a time.

import { createRequire } from 'node:module';
import { JsonumModule } from '@jsonum/nestjs';
import { ApplicationConfig, NestFactory } from '@nestjs/core';
import { afterEach, expect, test, vi } from 'vitest';
import { adapterFor, moduleOf } from './app.ts';

const main = createRequire(import.meta.url).resolve('@nestjs/core');
const { version } = createRequire(main)('./package.json');
const lacks = (name) => `JsonumModule does not support NestJS ${version}: it lacks ${name}`;

async function start(adapter = adapterFor('express')) {
  const module = moduleOf({ imports: [JsonumModule.forRoot()] });
  const app = await NestFactory.create(module, adapter, { logger: false, abortOnError: false });
  await app.init();
  await app.close();
}

afterEach(() => vi.restoreAllMocks());

test.each(['__sse__', '__pipes__', '__interceptors__', '__routeArguments__'])(
  'a release that renames %s does not start',
  async (key) => {
    const { defineMetadata } = Reflect;
    vi.spyOn(Reflect, 'defineMetadata').mockImplementation((name, ...rest) =>
      defineMetadata(name === key ? 'renamed' : name, ...rest),
    );
    await expect(start()).rejects.toThrow(lacks(key));
  },
);

test.each(['getGlobalGuards', 'getGlobalInterceptors', 'getGlobalPipes'])(
  'nor does one whose %s gives a copy',
  async (name) => {
    vi.spyOn(ApplicationConfig.prototype, name).mockImplementation(() => []);
    await expect(start()).rejects.toThrow(lacks(`ApplicationConfig.${name}`));
  },
);

test.each([
  ['express', { useBodyParser: undefined }, 'useBodyParser on its express adapter'],
  ['express', { useBodyParser() {} }, 'a useBodyParser that mounts its parser'],
  ['fastify', { reply: undefined }, 'reply on its fastify adapter'],
])('nor does one whose %s adapter differs (%$)', async (platform, change, name) => {
  await expect(start(Object.assign(adapterFor(platform), change))).rejects.toThrow(lacks(name));
});
