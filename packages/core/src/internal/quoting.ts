// Internal: what the quoting `fetch` needs. It may change in any release.

export { quoterByExchange } from '../adapter/quoting.ts';
