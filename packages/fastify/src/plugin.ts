import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { replaceDefaultParser } from './body.ts';
import { Internals } from './internals.ts';
import { asFallbackHook } from './reply.ts';
import { prepareRoute, type Route } from './route.ts';
import { extendAjv } from './schema/ajv.ts';
import { compileSettings, type JsonumFastifyOptions, type Settings } from './settings.ts';

/** On an instance. A child inherits it, unless it registers the plugin with options of its own. */
const SETTINGS = Symbol.for('jsonum.fastify.settings');
/** On a route's context, once it is prepared. */
const ROUTE = Symbol.for('jsonum.fastify.route');

type Scope = FastifyInstance & { [SETTINGS]?: Settings };

async function plugin(fastify: Scope, options: JsonumFastifyOptions): Promise<void> {
  const internals = new Internals(fastify);
  const isInherited = SETTINGS in fastify;
  fastify[SETTINGS] = compileSettings(options);
  extendAjv(fastify, internals, Object.keys(options.formats ?? {}));
  if (isInherited) return;

  function routeOf(request: FastifyRequest): Route {
    const context = internals.contextOf(request);
    context[ROUTE] ??= prepareRoute(context, internals, (context.server as Scope)[SETTINGS]!);
    return context[ROUTE] as Route;
  }

  function attend(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
    routeOf(request).attend?.(reply);
    done();
  }

  // Hooks reach every route of the scope, even one that was declared before the plugin.
  fastify.addHook('onRequest', attend);
  // These run without the one above when an earlier hook replies or throws.
  fastify.addHook('onError', (request, reply, _error, done) => attend(request, reply, done));
  fastify.addHook('preSerialization', asFallbackHook(attend));

  replaceDefaultParser(fastify, (request, text) => routeOf(request).read(request, text));
}

/**
 * Keeps every number exact in the requests and replies of the instance that registers it.
 *
 * @param options Those of `parse` and `stringify`, and `formats` for route schemas.
 * @throws At start-up, for a wrong option or a release of Fastify that the plugin cannot work with.
 * @example
 * const app = Fastify().register(jsonumFastify);
 * app.get('/', async () => ({ id: 512281913614499841n }));
 */
export const jsonumFastify: FastifyPluginAsync<JsonumFastifyOptions> = Object.assign(plugin, {
  // What fastify-plugin would set: the plugin has a name, and no scope of its own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'jsonum',
  [Symbol.for('plugin-meta')]: { name: 'jsonum', fastify: '4.x || 5.x' },
});
