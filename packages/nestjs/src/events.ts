// NestJS writes the data of a server-sent event with JSON.stringify, unless it is text already.
//
// An interceptor would make it text, but changes a route that had none: NestJS then sends the headers
// without waiting for the handler, so a late `ForbiddenException` is a 200. Such a route has its
// handler wrapped instead.

import type { HttpOptions } from '@jsonum/core/adapter';
import { stringifierByExchange } from '@jsonum/core/internal/http';
import { isNumeric } from '@jsonum/core/internal/values';
import { type CanActivate, type MessageEvent, type NestInterceptor, Req } from '@nestjs/common';
import { type ApplicationConfig, MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { isObservable, map, type Observable } from 'rxjs';
import { replyTo } from './exchange.ts';
import {
  type Handler,
  interceptorsOn,
  isEventRoute,
  type Member,
  membersOf,
  parametersOf,
  useInterceptorFirst,
} from './host.ts';

type Stringify = (value: unknown) => string;

/** A wrapped handler takes the request as one more argument, well beyond any of its own. */
const REQUEST_INDEX = 32;

/** Applications may share a controller and not their options, so these go with the request. */
const stringifiers = new WeakMap<object, Stringify>();

/** The first interceptor is the last to see a result, so ClassSerializerInterceptor has had its turn. */
const WRITER: NestInterceptor = {
  intercept: (context, next) => asText(next.handle(), context.getArgByIndex(0)),
};

export function prepareEvents(
  config: ApplicationConfig,
  modules: ModulesContainer,
  options: HttpOptions,
): void {
  const routes = membersOf(modules, 'controllers').flatMap((controller) =>
    eventMethodsOf(controller).map((name) => ({ controller, name })),
  );
  if (routes.length === 0) return;
  config.getGlobalGuards().unshift(stringifyChooser(options));
  const globals = config.getGlobalInterceptors();
  if (globals.length + config.getGlobalRequestInterceptors().length > 0) globals.unshift(WRITER);
  else for (const { controller, name } of routes) prepareRoute(controller, name);
}

function eventMethodsOf({ metatype }: Member): string[] {
  const prototype = metatype?.prototype ?? {};
  const names = new MetadataScanner().getAllMethodNames(prototype);
  return names.filter((name) => isEventRoute(prototype[name]!));
}

function stringifyChooser(options: HttpOptions): CanActivate {
  const stringifierFor = stringifierByExchange(options);
  return {
    canActivate(context) {
      if (!isEventRoute(context.getHandler())) return true;
      const request = context.switchToHttp().getRequest();
      stringifiers.set(request, stringifierFor({ ...replyTo(request, 200), isSequence: true }));
      return true;
    },
  };
}

function prepareRoute(controller: Member, name: string): void {
  const Class = controller.metatype!;
  const isStatic = controller.isDependencyTreeStatic();
  // A controller that is made for each request has no instance yet, so its handler cannot be wrapped.
  const owner = (isStatic ? controller.instance : Class.prototype) as Record<string, Handler>;
  const handler = owner[name]!;
  if (interceptorsOn(Class).length > 0) useInterceptorFirst(Class, WRITER);
  else if (interceptorsOn(handler).length > 0 || !isStatic) useInterceptorFirst(handler, WRITER);
  else {
    Req()(Class.prototype!, name, REQUEST_INDEX);
    const indexes = parametersOf(Class, name).map(({ index }) => index);
    owner[name] = wrapHandler(
      handler,
      Math.max(-1, ...indexes.filter((at) => at < REQUEST_INDEX)) + 1,
    );
  }
}

/** The handler gets only the `count` arguments that it asked for. */
function wrapHandler(handler: Handler, count: number): Handler {
  const wrapper = new Proxy(handler, {
    apply(target, self, args) {
      const request = args[REQUEST_INDEX];
      // The application may call the method itself.
      if (!stringifiers.has(request)) return Reflect.apply(target, self, args);
      const write = (events: unknown) => (isObservable(events) ? asText(events, request) : events);
      const result = Reflect.apply(target, self, args.slice(0, count));
      return typeof result?.then === 'function' ? result.then(write) : write(result);
    },
  });
  for (const key of Reflect.getMetadataKeys(handler))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, handler), wrapper);
  return wrapper;
}

function asText(events: Observable<unknown>, request: object): Observable<unknown> {
  const stringify = stringifiers.get(request);
  return stringify ? events.pipe(map((event) => withText(event, stringify))) : events;
}

function withText(emitted: unknown, stringify: Stringify): unknown {
  const event = (isNumeric(emitted) ? { data: emitted } : emitted) as MessageEvent | undefined;
  if (event?.data === undefined || event.data === null || typeof event.data === 'string')
    return event;
  // Named one by one, because an event's class may have getters.
  const { type, id, retry, comment, data } = event as MessageEvent & { comment?: string };
  return { type, id, retry, comment, data: stringify(data) };
}
