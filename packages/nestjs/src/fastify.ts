import type { ServerResponse } from 'node:http';
import type { HttpOptions } from '@jsonum/core/adapter';
import { stringifierByExchange } from '@jsonum/core/internal/http';
import { isPlainContainer } from '@jsonum/core/internal/values';
import type { SchemaOptions } from '@jsonum/core/schema';
import { jsonumFastify } from '@jsonum/fastify';
import type { AbstractHttpAdapter } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { replyTo } from './exchange.ts';

export function setUpFastify(
  adapter: AbstractHttpAdapter,
  options: HttpOptions,
  formats: SchemaOptions['formats'],
): void {
  adapter.getInstance<FastifyInstance>().register(jsonumFastify, { ...options, formats });

  // An exception from middleware is answered on Node's own response, which no plugin reaches.
  const { reply } = adapter;
  const stringifierFor = stringifierByExchange(options);
  adapter.reply = (response: ServerResponse, body: unknown, status?: number) => {
    if ('status' in response || !isPlainContainer(body))
      return reply.call(adapter, response, body, status);
    const text = stringifierFor(replyTo(response.req, status ?? response.statusCode))(body);
    if (!`${response.getHeader('Content-Type')}`.includes('json'))
      response.setHeader('content-type', 'application/json; charset=utf-8');
    return reply.call(adapter, response, text, status);
  };
}
