import 'reflect-metadata';
import {
  ClassSerializerInterceptor,
  type INestApplication,
  type NestApplicationOptions,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { useJsonumOnExpress } from './express.ts';
import { useJsonumOnFastify } from './fastify.ts';
import { OrdersModule } from './orders.ts';

/** The orders application, ready to listen. */
export async function createApp(
  platform: 'express' | 'fastify',
  options: NestApplicationOptions = {},
): Promise<INestApplication> {
  const app = await (platform === 'express' ? createExpress(options) : createFastify(options));
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  return app;
}

async function createExpress(options: NestApplicationOptions): Promise<INestApplication> {
  const app = await NestFactory.create<NestExpressApplication>(OrdersModule, options);
  useJsonumOnExpress(app);
  return app;
}

async function createFastify(options: NestApplicationOptions): Promise<INestApplication> {
  const adapter = new FastifyAdapter();
  const app = await NestFactory.create<NestFastifyApplication>(OrdersModule, adapter, options);
  useJsonumOnFastify(app);
  return app;
}
