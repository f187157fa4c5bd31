export * from './index.z.ts';
export * as z from './index.z.ts';
export * as default from './index.z.ts';
