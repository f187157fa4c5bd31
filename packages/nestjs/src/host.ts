// All that this package needs of NestJS beyond its documented API. Each is checked at start-up.

import { createRequire } from 'node:module';
import { Body, type PipeTransform, Sse, UsePipes } from '@nestjs/common';
import {
  type AbstractHttpAdapter,
  type ApplicationConfig,
  type HttpAdapterHost,
  type ModulesContainer,
  Reflector,
} from '@nestjs/core';

/** The keys under which NestJS's decorators keep their metadata. */
const METADATA = {
  isEventRoute: '__sse__',
  pipes: '__pipes__',
  parameters: '__routeArguments__',
};
/** On `ApplicationConfig`. Each gives the very array from which the routes are made. */
const GLOBAL_LISTS = ['getGlobalGuards', 'getGlobalInterceptors', 'getGlobalPipes'] as const;
/** The maps of a module in `ModulesContainer`. */
const MODULE_MEMBERS = ['controllers', 'providers', 'injectables'] as const;
/** The methods that are wrapped on each platform's adapter. */
const ADAPTER_METHODS: Record<string, string[]> = {
  express: ['useBodyParser', 'registerParserMiddleware'],
  fastify: ['reply'],
};
/** The name of `express.json`'s middleware. NestJS adds no parser where its router has one. */
export const JSON_PARSER = 'jsonParser';

const reflector = new Reflector();

type Handler = (...args: never[]) => unknown;

export function isEventRoute(handler: object): boolean {
  return Boolean(reflector.get(METADATA.isEventRoute, handler as Handler));
}

/** What `@UsePipes` has put on a class or a method. */
export function pipesOn(classOrMethod: object): unknown[] {
  return reflector.get(METADATA.pipes, classOrMethod as Handler) ?? [];
}

/** The pipes given to the decorators of a method's parameters, as in `@Body(pipe)`. */
export function parameterPipesOn(Class: object, method: string): unknown[] {
  const parameters: Record<string, { pipes?: unknown[] }> =
    Reflect.getMetadata(METADATA.parameters, Class, method) ?? {};
  return Object.values(parameters).flatMap(({ pipes }) => pipes ?? []);
}

/** One kind of member of every module: its class, and the instance that NestJS has made. */
export function membersOf(
  modules: ModulesContainer,
  kind: (typeof MODULE_MEMBERS)[number],
): { metatype: { prototype?: Record<string, Handler> } | null; instance: unknown }[] {
  return [...modules.values()].flatMap((module) => [...module[kind].values()]);
}

/** The middleware mounted on an Express application so far. */
export function expressLayers(adapter: AbstractHttpAdapter): { name: string }[] {
  return adapter.getInstance().router?.stack;
}

export function checkNest(
  host: HttpAdapterHost,
  config: ApplicationConfig,
  modules: ModulesContainer,
): void {
  need('HttpAdapterHost.init$', host.init$);
  for (const name of GLOBAL_LISTS) {
    const list = config[name]?.();
    need(`ApplicationConfig.${name}`, Array.isArray(list) && list === config[name]());
  }
  for (const module of modules.values())
    for (const kind of MODULE_MEMBERS) need(`Module.${kind}`, module[kind] instanceof Map);
  checkMetadata();
}

export function checkAdapter(adapter: AbstractHttpAdapter): void {
  const platform = adapter.getType();
  for (const name of ADAPTER_METHODS[platform] ?? [])
    need(`${name} on its ${platform} adapter`, typeof Reflect.get(adapter, name) === 'function');
  if (platform === 'express') need("Express's router.stack", Array.isArray(expressLayers(adapter)));
}

/** Decorates a class, and reads back what NestJS has recorded. */
function checkMetadata(): void {
  class Probe {
    handle(): void {}
  }
  const { prototype } = Probe;
  const pipe: PipeTransform = { transform: (value) => value };
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'handle')!;
  Sse()(prototype, 'handle', descriptor);
  UsePipes(pipe)(prototype, 'handle', descriptor);
  Body('name', pipe)(prototype, 'handle', 0);
  need(METADATA.isEventRoute, isEventRoute(prototype.handle));
  need(METADATA.pipes, pipesOn(prototype.handle).includes(pipe));
  need(METADATA.parameters, parameterPipesOn(Probe, 'handle').includes(pipe));
}

/** Throws unless this release of NestJS has what the module relies on. */
export function need(name: string, isPresent: unknown): void {
  if (!isPresent)
    throw new Error(`JsonumModule does not support NestJS ${nestVersion()}: it lacks ${name}`);
}

function nestVersion(): string {
  try {
    // Not every release exports its package.json, which lies beside the main file.
    const main = createRequire(import.meta.url).resolve('@nestjs/core');
    return createRequire(main)('./package.json').version;
  } catch {
    // A bundled application has no package to ask.
    return 'in this version';
  }
}
