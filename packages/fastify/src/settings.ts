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
  /** How a number is read where it has no type. */
  readonly keeping: Pick<HttpOptions, 'keep' | 'integers' | 'decimals'>;
  /** Whether `ids` or `money` is on. */
  readonly hasNames: boolean;
  readonly hasMoney: boolean;
  /** Whether an option changes how every reply is written. `ids` and `money` change only some. */
  readonly restyles: boolean;
  /** Whether `fields` is a function of the exchange. */
  readonly choosesFields: boolean;
  readonly fieldsFor: (exchange?: Exchange) => JsonumOptions['fields'];
  readonly parserFor: (exchange: Exchange) => Jsonum['parse'];
  /** Where the exchange is not known, a function in `fields` is not asked. */
  readonly stringifierFor: (exchange?: Exchange) => Jsonum['stringify'];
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
  const parserFor = parserByExchange(options);
  const stringifierFor = stringifierByExchange(options);
  const { fields, ids, money, keep, integers, decimals } = options;
  const isChosen = typeof fields === 'function';
  const { stringify } = createJsonum({ ...options, fields: isChosen ? undefined : fields });
  return {
    formats: new Formats(formats),
    numberClasses: options.numberClasses ?? [],
    keeping: { keep, integers, decimals },
    hasNames: !!(ids || money?.length),
    hasMoney: !!money?.length,
    restyles: STYLE_OPTIONS.some((name) => options[name] !== undefined),
    choosesFields: isChosen,
    fieldsFor: (exchange) => (isChosen ? exchange && fields(exchange) : fields),
    parserFor,
    stringifierFor: (exchange) => (exchange ? stringifierFor(exchange) : stringify),
  };
}
