// Internal: reading and writing HTTP bodies, for our own packages. It may change in any release.

export { parserByExchange, stringifierByExchange } from '../adapter/exchange.ts';
export { compileFields } from '../adapter/positions.ts';
export { requestTextConverter } from '../adapter/request-text.ts';
export { replyFields, requestFields } from '../adapter/route-names.ts';
export { isLongInteger } from '../names/long-integers.ts';
export { findSyntaxError } from '../scanner/is-json.ts';
