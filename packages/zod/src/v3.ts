export * from './v3.z.ts';
export * as z from './v3.z.ts';
export * as default from './v3.z.ts';
