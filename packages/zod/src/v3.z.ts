// zod's own `z` is frozen, so this module takes its place. It must be built as a file of its own:
// a bundler that inlines it as a namespace drops zod's types from it and defeats tree-shaking.

// Without these, a user's own declaration files could not name the types of their schemas.
export type { JsonNumber, NumberInput } from '@jsonum/core';
export * from 'zod/v3';
export * from './v3/jsonum.ts';
export * from './v3/numbers.ts';
