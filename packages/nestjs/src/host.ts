// All that this package needs of NestJS beyond its documented API. Each is checked at start-up.

import { createRequire } from 'node:module';
import {
  Body,
  type NestInterceptor,
  type PipeTransform,
  Sse,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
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
  interceptors: '__interceptors__',
  parameters: '__routeArguments__',
};
/** On `ApplicationConfig`. Each gives the very array from which the routes are made. */
const GLOBAL_LISTS = [
  'getGlobalGuards',
  'getGlobalInterceptors',
  'getGlobalRequestInterceptors',
  'getGlobalPipes',
] as const;
/** The maps of a module in `ModulesContainer`. */
const MODULE_MEMBERS = ['controllers', 'providers', 'injectables'] as const;
/** The methods that are wrapped on each platform's adapter. */
const ADAPTER_METHODS: Record<string, string[]> = {
  express: ['useBodyParser', 'registerParserMiddleware'],
  fastify: ['reply'],
};
/**
 * The name of `express.json`'s middleware, unless a minifier has changed it. NestJS adds no parser
 * where its router has one of this name.
 */
export const JSON_PARSER = 'jsonParser';

const reflector = new Reflector();

export type Handler = (...args: never[]) => unknown;

export function isEventRoute(handler: object): boolean {
  return Boolean(reflector.get(METADATA.isEventRoute, handler as Handler));
}

/** What `@UsePipes` has put on a class or a method. */
export function pipesOn(classOrMethod: object): unknown[] {
  return reflector.get(METADATA.pipes, classOrMethod as Handler) ?? [];
}

/** What `@UseInterceptors` has put on a class or a method. */
export function interceptorsOn(classOrMethod: object): unknown[] {
  return reflector.get(METADATA.interceptors, classOrMethod as Handler) ?? [];
}

/** As `@UseInterceptors`, which can only add one at the end. */
export function useInterceptorFirst(classOrMethod: object, first: NestInterceptor): void {
  const others = interceptorsOn(classOrMethod).filter((other) => other !== first);
  Reflect.defineMetadata(METADATA.interceptors, [first, ...others], classOrMethod);
}

/** The parameters of a method that have a decorator. In `@Body(pipe)`, it has pipes. */
export function parametersOf(
  Class: object,
  method: string,
): { index: number; pipes?: unknown[] }[] {
  return Object.values(Reflect.getMetadata(METADATA.parameters, Class, method) ?? {});
}

/** A class of a module, and the instance that NestJS has made. */
export interface Member {
  readonly metatype: { prototype?: Record<string, Handler> } | null;
  readonly instance: unknown;
  /** Whether that instance serves every request. */
  isDependencyTreeStatic(): boolean;
}

/** One kind of member of every module. */
export function membersOf(
  modules: ModulesContainer,
  kind: (typeof MODULE_MEMBERS)[number],
): Member[] {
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
  const [provider] = membersOf(modules, 'providers');
  need('InstanceWrapper.isDependencyTreeStatic', provider?.isDependencyTreeStatic);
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
  const interceptor: NestInterceptor = { intercept: (_context, next) => next.handle() };
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'handle')!;
  Sse()(prototype, 'handle', descriptor);
  UseInterceptors(interceptor)(prototype, 'handle', descriptor);
  UsePipes(pipe)(prototype, 'handle', descriptor);
  Body('name', pipe)(prototype, 'handle', 0);
  need(METADATA.isEventRoute, isEventRoute(prototype.handle));
  need(METADATA.pipes, pipesOn(prototype.handle).includes(pipe));
  need(METADATA.interceptors, interceptorsOn(prototype.handle).includes(interceptor));
  const [parameter] = parametersOf(Probe, 'handle');
  need(METADATA.parameters, parameter?.index === 0 && parameter.pipes?.includes(pipe));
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
