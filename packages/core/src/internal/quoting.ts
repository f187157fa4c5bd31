// Internal: what the quoting `fetch` needs. It may change in any release.

export { ANY_TYPE, quoterByExchange } from '../adapter/quoting.ts';
export { joinBytes } from '../stream/utf8.ts';
