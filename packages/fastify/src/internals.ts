// Every private name and habit of Fastify and Ajv that the plugin relies on. Each is checked at
// start-up, unless its comment says why a wrong guess does no harm to a value.
//
// The public settings (parsers, compilers, `onRoute`) reach only what is declared after them, and
// each displaces the user's own. A route's context holds what Fastify finally chose for it.

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** Fastify does not export its symbols, so each is found by its description. */
const SYMBOLS = {
  options: 'fastify.options',
  schemaController: 'fastify.schemaController',
  notFoundContext: 'fastify.404ContextKey',
  context: 'fastify.context',
  replySerializer: 'fastify.replySerializerDefault',
  params: 'params-schema',
  body: 'body-schema',
  querystring: 'querystring-schema',
  headers: 'headers-schema',
  response: 'response-schema',
} as const;

/** The members in use, by what holds them. The interfaces below give their types. */
const MEMBERS = {
  options: ['ajv.plugins'],
  schemaController: [
    'opts.compilersFactory.buildSerializer',
    'getSerializerBuilder',
    'isCustomSerializerCompiler',
    'setupValidator',
    'setupSerializer',
  ],
  context: [
    'server',
    'config',
    'schema',
    'contentTypeParser.getParser',
    'contentTypeParser.customParsers',
    'preSerialization',
    'validatorCompiler',
    'serializerCompiler',
    'Request.prototype.getValidationFunction',
    'Reply.prototype.getSerializationFunction',
  ],
  parser: ['asString', 'asBuffer', 'fn'],
  ajv: ['RULES.rules', 'opts.code', 'formats'],
  keywordContext: ['it.schemaPath', 'it.schemaEnv.root', 'it.schemaEnv.refs', 'gen.scopeValue'],
} as const;

/** fast-json-stringify makes its functions at run time, so no bundler changes these names. */
const SERIALIZER_NAME = /^(main|anonymous\d+)$/;

export const REQUEST_PARTS = ['params', 'body', 'querystring', 'headers'] as const;

export type Done = (error: Error | null, value?: unknown) => void;
export type BodyParser = (request: FastifyRequest, body: unknown, done: Done) => unknown;

export interface ContentTypeParser {
  readonly asString: boolean;
  readonly asBuffer: boolean;
  readonly fn: BodyParser;
}

export type Serializer = (payload: unknown) => string;

/** What Ajv may be told of the value's surroundings. */
export interface Around {
  /** Where to put the value, if it has to be replaced. */
  readonly parentData?: Record<string, unknown>;
  readonly parentDataProperty?: string;
  /** What each keyword is told is the root, by default the value. Ajv's code has it by this name. */
  readonly rootData?: unknown;
}

export interface Validator {
  (data: unknown, around?: Around): unknown;
  errors?: unknown;
  /** Only a validator made by Ajv has these. */
  schema?: unknown;
  schemaEnv?: SchemaEnv;
}

/** Ajv's record of a schema. What it refers to is another record or, if that is small, a schema. */
export interface SchemaEnv {
  readonly schema: unknown;
  readonly baseId: string;
  readonly root: SchemaEnv;
  readonly refs: Record<string, unknown>;
}

/** What a route holds for one schema, or for one schema a media type. */
export type ByMediaType<Value> = Value | Record<string, Value>;

export type Compiler<Compiled> = (route: { schema: unknown }) => Compiled;

interface Compilers {
  validatorCompiler?: Compiler<Validator> | null;
  serializerCompiler?: Compiler<Serializer> | null;
}

type SerializerBuilder = (shared: object, options: object) => Compiler<Serializer>;

interface SchemaController extends Compilers {
  readonly parent?: SchemaController;
  readonly opts: { compilersFactory: { buildSerializer: SerializerBuilder } };
  readonly isCustomSerializerCompiler: boolean;
  getSerializerBuilder(): SerializerBuilder;
  setupValidator(options: ServerOptions): void;
  setupSerializer(options: ServerOptions): void;
}

interface ServerOptions {
  ajv: { plugins: unknown[]; onCreate?: (ajv: never) => void };
  readonly serializerOpts?: { largeArrayMechanism?: string };
}

/** Fastify's record of one route. */
export interface Context extends Compilers {
  [hidden: symbol]: unknown;
  readonly server: FastifyInstance;
  readonly config: { readonly method?: string | string[]; readonly url?: string };
  readonly schema: Record<string, unknown> | undefined;
  readonly Request: { prototype: FastifyRequest };
  readonly Reply: { prototype: FastifyReply };
  contentTypeParser: {
    readonly customParsers: ReadonlyMap<string, ContentTypeParser>;
    getParser(type: unknown): ContentTypeParser | undefined;
  };
  preSerialization: { readonly name: string }[] | null;
}

/** The way to the private state of one application. Making it throws if the release lacks a name. */
export class Internals {
  readonly keys: Readonly<Record<keyof typeof SYMBOLS, symbol>>;
  private readonly version: string;
  private readonly defaultParserText: string;

  constructor(fastify: FastifyInstance) {
    this.version = fastify.version;
    this.defaultParserText = `${fastify.getDefaultJsonParser('error', 'error')}`;
    const ofServer = symbolsOf(fastify);
    // The one context that exists before any route does.
    const context: Context = Reflect.get(fastify, this.findKey(ofServer, 'notFoundContext'));
    this.check('context', context);
    for (const parser of context.contentTypeParser.customParsers.values())
      this.check('parser', parser);
    const symbols = [...ofServer, ...symbolsOf(context), ...symbolsOfRoutes(context)];
    const names = Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[];
    const entries = names.map((name) => [name, this.findKey(symbols, name)]);
    this.keys = Object.fromEntries(entries);
    this.check('options', this.optionsOf(fastify));
    this.check('schemaController', outermost(this.controllerOf(fastify)));
    this.checkSerializerNames(fastify);
  }

  /** Throws unless the holder has each member that the plugin uses. */
  check(name: keyof typeof MEMBERS, holder: unknown): void {
    for (const path of MEMBERS[name]) {
      let value = holder;
      for (const step of path.split('.')) {
        if (!(step in Object(value))) throw this.lacks(`${name}.${path}`);
        value = Reflect.get(value as object, step);
      }
    }
  }

  contextOf(request: FastifyRequest): Context {
    return Reflect.get(request, this.keys.context);
  }

  optionsOf(server: FastifyInstance): ServerOptions {
    return Reflect.get(server, this.keys.options);
  }

  /**
   * Fastify makes its JSON parser anew for each caller, and each has the same text. One that is
   * missed is taken for the application's own, and its bodies are parsed twice.
   */
  isDefaultParser(parser: BodyParser): boolean {
    return `${parser}` === this.defaultParserText;
  }

  /** The compilers of a route. Fastify makes those of a scope only when a schema first needs them. */
  compilersOf(context: Context): {
    validator: Compiler<Validator>;
    serializer: Compiler<Serializer>;
  } {
    const controller = this.controllerOf(context.server);
    const options = this.optionsOf(context.server);
    const validator: Compiler<Validator> = (route) => {
      if (!controller.validatorCompiler) controller.setupValidator(options);
      return controller.validatorCompiler!(route);
    };
    const serializer: Compiler<Serializer> = (route) => {
      if (!controller.serializerCompiler) controller.setupSerializer(options);
      return controller.serializerCompiler!(route);
    };
    return {
      validator: context.validatorCompiler ?? validator,
      serializer: context.serializerCompiler ?? serializer,
    };
  }

  /** Whether a route's serializers are Fastify's own, and so are made from its very schemas. */
  hasStockSerializers(context: Context): boolean {
    const controller = this.controllerOf(context.server);
    if (context.serializerCompiler || controller.isCustomSerializerCompiler) return false;
    // `setSchemaController` changes the factory without saying that it is custom.
    const { buildSerializer } = outermost(controller).opts.compilersFactory;
    return controller.getSerializerBuilder() === buildSerializer;
  }

  private controllerOf(server: FastifyInstance): SchemaController {
    return Reflect.get(server, this.keys.schemaController);
  }

  private checkSerializerNames(fastify: FastifyInstance): void {
    const { isCustomSerializerCompiler, opts } = outermost(this.controllerOf(fastify));
    // Fastify 4, which will change no more, does not say whether the factory is its own.
    if (isCustomSerializerCompiler || this.version.startsWith('4.')) return;
    const compile = opts.compilersFactory.buildSerializer({}, {});
    const serializers = ['object', 'number'].map((type) => compile({ schema: { type } }));
    if (!serializers.every(isFastJsonStringify))
      throw this.lacks(`serializers named ${SERIALIZER_NAME}`);
  }

  private findKey(symbols: readonly symbol[], name: keyof typeof SYMBOLS): symbol {
    const key = symbols.find(({ description }) => description === SYMBOLS[name]);
    if (!key) throw this.lacks(`the symbol ${SYMBOLS[name]}`);
    return key;
  }

  private lacks(what: string): Error {
    return new Error(
      `jsonumFastify does not support Fastify ${this.version} as installed, which lacks ${what}. ` +
        'Update jsonum, or go back to an earlier Fastify',
    );
  }
}

export function isFastJsonStringify(serialize: Serializer): boolean {
  return SERIALIZER_NAME.test(serialize.name);
}

/**
 * A route's `preSerialization` hooks, less one. Fastify binds each, so `name` becomes `bound name`,
 * and has `null` for none. A hook that is missed still runs, which only costs time.
 */
export function hooksWithout(context: Context, name: string): Context['preSerialization'] {
  const others = context.preSerialization?.filter((hook) => !hook.name.endsWith(name));
  return others?.length ? others : null;
}

function outermost(controller: SchemaController): SchemaController {
  return controller.parent ? outermost(controller.parent) : controller;
}

function symbolsOf(holder: object | null): symbol[] {
  if (!holder) return [];
  return [...Object.getOwnPropertySymbols(holder), ...symbolsOf(Object.getPrototypeOf(holder))];
}

/** No request exists at start-up, so this notes what the public methods of one would look up. */
function symbolsOfRoutes({ Request, Reply }: Context): symbol[] {
  const symbols: symbol[] = [];
  const recorder: object = new Proxy(
    {},
    {
      get(_target, key) {
        if (typeof key === 'symbol') symbols.push(key);
        return recorder;
      },
    },
  );
  for (const part of REQUEST_PARTS)
    Reflect.apply(Request.prototype.getValidationFunction, recorder, [part]);
  Reflect.apply(Reply.prototype.getSerializationFunction, recorder, ['200']);
  return symbols;
}
