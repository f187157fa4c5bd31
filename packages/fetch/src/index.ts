export { type FetchOptions, jsonumFetch } from './fetch.ts';
export { jsonumQuotingFetch, type QuotingFetchOptions } from './quoting-fetch.ts';
