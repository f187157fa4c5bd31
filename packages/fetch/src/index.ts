export { type FetchOptions, jsonumFetch } from './fetch.ts';
