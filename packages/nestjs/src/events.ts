// NestJS writes the data of a server-sent event with JSON.stringify, unless it is text already.

import type { HttpOptions } from '@jsonum/core/adapter';
import { stringifierByExchange } from '@jsonum/core/internal/http';
import { isNumeric } from '@jsonum/core/internal/values';
import type { MessageEvent, NestInterceptor } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { map } from 'rxjs';
import { replyTo } from './exchange.ts';
import { isEventRoute, membersOf } from './host.ts';

/** An interceptor slows every route a little, so only an application with events gets one. */
export function hasEventRoutes(modules: ModulesContainer): boolean {
  const scanner = new MetadataScanner();
  return membersOf(modules, 'controllers')
    .map(({ metatype }) => metatype?.prototype ?? {})
    .some((prototype) =>
      scanner.getAllMethodNames(prototype).some((name) => isEventRoute(prototype[name]!)),
    );
}

export function eventWriter(options: HttpOptions): NestInterceptor {
  const stringifierFor = stringifierByExchange(options);
  return {
    intercept(context, next) {
      if (!isEventRoute(context.getHandler())) return next.handle();
      const stringify = stringifierFor(replyTo(context.getArgByIndex(0), 200));
      return next.handle().pipe(map((event) => withText(event, stringify)));
    },
  };
}

function withText(emitted: unknown, stringify: (value: unknown) => string): unknown {
  const event = (isNumeric(emitted) ? { data: emitted } : emitted) as MessageEvent | undefined;
  if (event?.data === undefined || event.data === null || typeof event.data === 'string')
    return event;
  // Named one by one, because an event's class may have getters.
  const { type, id, retry, comment, data } = event as MessageEvent & { comment?: string };
  return { type, id, retry, comment, data: stringify(data) };
}
