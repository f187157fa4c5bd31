export type { Exchange, FieldsByExchange } from '../fields/exchange.ts';
export { fromJsonSchema } from './json-schema.ts';
export { fromOpenApi } from './openapi.ts';
export type { SchemaOptions } from './options.ts';
