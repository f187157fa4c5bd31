// zod's own `z` is frozen, so this module takes its place. It must be built as a file of its own:
// a bundler that inlines it as a namespace drops zod's types from it and defeats tree-shaking.

export * from 'zod/v4/mini';
export * from './mini/schemas.ts';
