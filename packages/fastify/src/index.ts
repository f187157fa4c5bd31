export { jsonumFastify } from './plugin.ts';
export type { JsonumFastifyOptions } from './settings.ts';
