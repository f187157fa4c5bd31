import { createJsonum, type Jsonum, type JsonumOptions } from '@jsonum/core';
import type { Exchange, HttpOptions } from '@jsonum/core/adapter';
import { parserByExchange, stringifierByExchange } from '@jsonum/core/internal/http';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { Formats } from './schema/formats.ts';

export interface JsonumFastifyOptions extends HttpOptions {
  /** Number types by format, for route schemas, as in `fromJsonSchema`. */
  formats?: SchemaOptions['formats'];
}

/** The options of one registration, checked and compiled. */
export interface Settings {
  readonly formats: Formats;
  readonly numberClasses: NonNullable<HttpOptions['numberClasses']>;
  /** Whether an option changes how a reply is written. */
  readonly restyles: boolean;
  /** Whether `fields` is a function of the exchange. */
  readonly choosesFields: boolean;
  readonly fieldsFor: (exchange: Exchange) => JsonumOptions['fields'];
  readonly parserFor: (exchange: Exchange) => Jsonum['parse'];
  readonly stringifierFor: (exchange: Exchange) => Jsonum['stringify'];
  /** For where the exchange is not known. */
  readonly stringify: Jsonum['stringify'];
}

/** Fastify's own options of `register`, which it hands on to the plugin. */
interface RegisterOptions {
  prefix?: unknown;
  logLevel?: unknown;
  logSerializers?: unknown;
}

const STYLE_OPTIONS = [
  'fields',
  'quote',
  'precision',
  'replacer',
  'space',
  'sortKeys',
  'escapeHtml',
] as const;

export function compileSettings(given: JsonumFastifyOptions & RegisterOptions): Settings {
  const { prefix, logLevel, logSerializers, formats = {}, ...options } = given;
  // Routes are prepared later, and a wrong format should stop the start.
  fromJsonSchema({}, { formats });
  const { fields } = options;
  const isChosen = typeof fields === 'function';
  return {
    formats: new Formats(formats),
    numberClasses: options.numberClasses ?? [],
    restyles: STYLE_OPTIONS.some((name) => options[name] !== undefined),
    choosesFields: isChosen,
    fieldsFor: isChosen ? fields : () => fields,
    parserFor: parserByExchange(options),
    stringifierFor: stringifierByExchange(options),
    stringify: createJsonum({ ...options, fields: isChosen ? undefined : fields }).stringify,
  };
}
