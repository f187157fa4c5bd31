import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify';
import { type BodyReader, replaceDefaultParser } from './body.ts';
import { contextOf } from './internals.ts';
import { prepareRoute } from './route.ts';
import { extendAjv } from './schema/ajv.ts';
import { compileSettings, type JsonumFastifyOptions, type Settings } from './settings.ts';

/** On an instance. A child inherits it, unless it registers the plugin with options of its own. */
const SETTINGS = Symbol.for('jsonum.fastify.settings');
/** On a route's context, once it is prepared. */
const READER = Symbol.for('jsonum.fastify.reader');

type Scope = FastifyInstance & { [SETTINGS]?: Settings };

async function plugin(fastify: Scope, options: JsonumFastifyOptions): Promise<void> {
  const isInherited = SETTINGS in fastify;
  fastify[SETTINGS] = compileSettings(options);
  extendAjv(fastify, Object.keys(options.formats ?? {}));
  if (isInherited) return;

  // Hooks reach every route of the scope, even one that was declared before the plugin.
  fastify.addHook('onRequest', (request, _reply, done) => {
    prepareOnce(request);
    done();
  });
  // These run without the one above when an earlier hook replies or throws.
  fastify.addHook('preSerialization', (request, _reply, _payload, done) => {
    prepareOnce(request);
    done();
  });
  fastify.addHook('onError', (request, _reply, _error, done) => {
    prepareOnce(request);
    done();
  });

  replaceDefaultParser(fastify, (request, text) => prepareOnce(request)(request, text));
}

function prepareOnce(request: FastifyRequest): BodyReader {
  const context = contextOf(request);
  context[READER] ??= prepareRoute(context, (context.server as Scope)[SETTINGS]!);
  return context[READER] as BodyReader;
}

/** Keeps every number exact in the requests and replies of the instance that registers it. */
export const jsonumFastify: FastifyPluginAsync<JsonumFastifyOptions> = Object.assign(plugin, {
  // What fastify-plugin would set: the plugin has a name, and no scope of its own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'jsonum',
  [Symbol.for('plugin-meta')]: { name: 'jsonum', fastify: '4.x || 5.x' },
});
