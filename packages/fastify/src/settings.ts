import type { Fields, Jsonum } from '@jsonum/core';
import {
  type Exchange,
  type HttpOptions,
  parserByExchange,
  stringifierByExchange,
} from '@jsonum/core/adapter';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';

export interface JsonumFastifyOptions extends HttpOptions {
  /** Number types by format, for route schemas, as in `fromJsonSchema`. */
  formats?: SchemaOptions['formats'];
}

/** The options of one registration, checked and compiled. */
export interface Settings {
  readonly options: HttpOptions;
  readonly formats: NonNullable<SchemaOptions['formats']>;
  readonly fieldsFor: (exchange: Exchange) => Fields | undefined;
  readonly parserFor: (exchange: Exchange) => Jsonum['parse'];
  readonly stringifierFor: (exchange: Exchange) => Jsonum['stringify'];
}

/** Fastify's own options of `register`, which it hands on to the plugin. */
interface RegisterOptions {
  prefix?: unknown;
  logLevel?: unknown;
  logSerializers?: unknown;
}

export function compileSettings(given: JsonumFastifyOptions & RegisterOptions): Settings {
  const { prefix, logLevel, logSerializers, formats = {}, ...options } = given;
  // Routes are prepared later, and a wrong format should stop the start.
  fromJsonSchema({}, { formats });
  const { fields } = options;
  return {
    options,
    formats,
    fieldsFor: typeof fields === 'function' ? fields : () => fields,
    parserFor: parserByExchange(options),
    stringifierFor: stringifierByExchange(options),
  };
}
