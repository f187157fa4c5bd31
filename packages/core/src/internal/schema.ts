// Internal: facts about JSON Schema, for our own packages. It may change in any release.

export { FRACTIONAL_FORMATS } from '../numbers/formats.ts';
