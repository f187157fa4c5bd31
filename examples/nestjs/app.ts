import 'reflect-metadata';
import { JsonumModule } from '@jsonum/nestjs';
import {
  ClassSerializerInterceptor,
  type INestApplication,
  Module,
  type NestApplicationOptions,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { OrdersController } from './orders.ts';

@Module({ imports: [JsonumModule.forRoot()], controllers: [OrdersController] })
class AppModule {}

/** The orders application, ready to listen. */
export async function createApp(
  platform: 'express' | 'fastify',
  options: NestApplicationOptions = {},
): Promise<INestApplication> {
  const adapter = platform === 'express' ? new ExpressAdapter() : new FastifyAdapter();
  const app = await NestFactory.create(AppModule, adapter, options);
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  return app;
}
