export * from './mini.z.ts';
export * as z from './mini.z.ts';
