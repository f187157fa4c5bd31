// Internal: facts about JSON Schema, for our own packages. It may change in any release.

export { FRACTIONAL_FORMATS } from '../numbers/formats.ts';
export { Documents, isRecord, type JsonObject, type Node, reach } from '../schema/documents.ts';
export {
  holdsSeveral,
  keywordsFor,
  REFERENCES,
  SAME_VALUE,
  SUBSCHEMAS,
} from '../schema/keywords.ts';
export { listedValuesOf, typesOf } from '../schema/kinds.ts';
