import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { onTestFinished } from 'vitest';

export const ID = '512281913614499841';
export const LONG = '1234567890123456789012345678.1234';
export const BIG = `{"id":${ID},"total":${LONG},"name":"é"}`;

export const PLATFORMS = ['express', 'fastify'];
export const adapterFor = (platform) =>
  platform === 'express' ? new ExpressAdapter() : new FastifyAdapter();

export function moduleOf({ configure, ...metadata }: Record<string, unknown>) {
  @Module(metadata)
  class AppModule {
    configure = configure;
  }
  return AppModule;
}

/** Starts an application, and gives a function that has the whole reply but its date. */
export async function listen(app) {
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  return async (path, body?, headers = {}) => {
    const response = await fetch(url + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body,
    });
    return {
      status: response.status,
      headers: { ...Object.fromEntries(response.headers), date: '' },
      text: await response.text(),
    };
  };
}

export function createApp(platform, metadata, options = {}) {
  const defaults = { logger: false, abortOnError: false, forceCloseConnections: true };
  return NestFactory.create(moduleOf(metadata), adapterFor(platform), { ...defaults, ...options });
}

/** Serves a module for the length of one test. */
export async function serve(platform, metadata, { setUp, ...options } = {}) {
  const app = await createApp(platform, metadata, options);
  onTestFinished(() => app.close());
  await setUp?.(app);
  return listen(app);
}
