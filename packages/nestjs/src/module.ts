import type { HttpOptions } from '@jsonum/core/adapter';
import { parserByExchange } from '@jsonum/core/internal/http';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { type DynamicModule, Inject, type NestModule, Optional } from '@nestjs/common';
import {
  type AbstractHttpAdapter,
  ApplicationConfig,
  HttpAdapterHost,
  ModulesContainer,
} from '@nestjs/core';
import { prepareEvents } from './events.ts';
import { checkExpress, setUpExpress } from './express.ts';
import { setUpFastify } from './fastify.ts';
import { checkAdapter, checkNest } from './host.ts';
import { prepareValidation } from './validation.ts';

/** The options of `parse` and `stringify`. */
export interface JsonumModuleOptions extends HttpOptions {
  /** Number types by format, for `@RouteSchema` on Fastify. */
  formats?: SchemaOptions['formats'];
}

const OPTIONS = Symbol('JsonumModuleOptions');

/** The options of each server. The module may be imported twice, or by two applications that share one. */
const optionsByAdapter = new WeakMap<AbstractHttpAdapter, JsonumModuleOptions>();

/** Makes the numbers in requests and replies exact, on Express and on Fastify. */
export class JsonumModule implements NestModule {
  /**
   * The module, for the `imports` of the root module.
   *
   * @param options Those of `parse` and `stringify`, and `formats`.
   * @throws `TypeError` for an unknown or invalid option.
   * @example
   * const imports = [JsonumModule.forRoot({ fields: { id: int64() } })];
   */
  static forRoot(options: JsonumModuleOptions = {}): DynamicModule {
    // A wrong option should fail on the line that has it.
    const { formats, ...httpOptions } = options;
    parserByExchange(httpOptions);
    fromJsonSchema({}, { formats });
    return { module: JsonumModule, providers: [{ provide: OPTIONS, useValue: options }] };
  }

  /** Why the server could not be set up. Thrown inside a subscription, it would not stop the start. */
  private setUpError: unknown;

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly config: ApplicationConfig,
    private readonly modules: ModulesContainer,
    private readonly options: JsonumModuleOptions = {},
  ) {
    checkNest(host, config, modules);
    // A testing module gets its server later than this, and a worker never does.
    host.init$.subscribe(() => {
      try {
        if (host.httpAdapter) setUp(host.httpAdapter, options);
      } catch (error) {
        this.setUpError = error;
      }
    });
  }

  /** NestJS calls this after the application's own set-up, and before it makes the routes. */
  async configure(): Promise<void> {
    const { config, host, modules, options } = this;
    const { formats, ...httpOptions } = options;
    if (this.setUpError) throw this.setUpError;
    checkSetUp(host.httpAdapter, options);
    if (host.httpAdapter.getType() === 'express') checkExpress(host.httpAdapter, config);
    prepareEvents(config, modules, httpOptions);
    await prepareValidation(config, modules, !!options.ids);
  }
}

// Decorators, written as calls so that building needs no decorator support.
const PARAMETERS = [HttpAdapterHost, ApplicationConfig, ModulesContainer, OPTIONS];
for (const [index, token] of PARAMETERS.entries()) Inject(token)(JsonumModule, undefined, index);
Optional()(JsonumModule, undefined, PARAMETERS.indexOf(OPTIONS));

function setUp(adapter: AbstractHttpAdapter, options: JsonumModuleOptions): void {
  if (optionsByAdapter.has(adapter)) return;
  checkAdapter(adapter);
  const { formats, ...httpOptions } = options;
  if (adapter.getType() === 'express') setUpExpress(adapter, httpOptions);
  else if (adapter.getType() === 'fastify') setUpFastify(adapter, httpOptions, formats);
  else return;
  optionsByAdapter.set(adapter, options);
}

function checkSetUp(adapter: AbstractHttpAdapter, options: JsonumModuleOptions): void {
  const platform = adapter.getType();
  if (platform !== 'express' && platform !== 'fastify')
    throw new Error(`JsonumModule supports Express and Fastify, not the platform "${platform}"`);
  const used = optionsByAdapter.get(adapter);
  if (!used) throw new Error('JsonumModule serves one application: compile a module for each');
  const names = Object.keys({ ...used, ...options }) as (keyof JsonumModuleOptions)[];
  if (names.some((name) => used[name] !== options[name])) {
    throw new Error(
      'JsonumModule.forRoot() is imported twice with different options: keep the one in the root module',
    );
  }
}
