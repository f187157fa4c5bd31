// Internal: what only the `jsonum` command needs. It may change in any release.

export { layoutOf } from '../media-types.ts';
export { isIdName } from '../names/id-name.ts';
export { isMoneyName, wordsOf } from '../names/money-name.ts';
export { toText } from '../scanner/decode.ts';
export { cutDescription } from '../schema/cut/description.ts';
export { positionsBySchema } from '../schema/positions.ts';
export { referenceResolver } from '../schema/references.ts';
export { NumberSurvey } from '../stream/survey/survey.ts';
