// Internal: what only the `jsonum` command needs. It may change in any release.

export { toText } from '../scanner/decode.ts';
export { cutDescription } from '../schema/cut/description.ts';
export { positionsBySchema } from '../schema/positions.ts';
export { referenceResolver } from '../schema/references.ts';
export { NumberSurvey } from '../stream/survey/survey.ts';
