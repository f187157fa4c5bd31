// Internal: what only the `jsonum` command needs. It may change in any release.

export { positionsBySchema } from '../adapter/schema-positions.ts';
export { layoutOf } from '../media-types.ts';
export { isIdName } from '../names/id-name.ts';
export { isMoneyName, wordsOf } from '../names/money-name.ts';
export { toText } from '../scanner/decode.ts';
export { cutDescription } from '../schema/cut/description.ts';
export { referenceResolver } from '../schema/references.ts';
export type { Finding } from '../stream/survey/findings.ts';
export type { Place } from '../stream/survey/places.ts';
export type { Sign } from '../stream/survey/signs.ts';
export { Survey } from '../stream/survey/survey.ts';
