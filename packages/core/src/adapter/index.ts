// What adapters share. It is public, and so permanent.

export { canonicalLiteral, isMultipleOf } from '../numbers/decimal.ts';
export { mayBeRounded } from '../numbers/double.ts';
export { FRACTIONAL_FORMATS } from '../numbers/formats.ts';
export { isInstanceOfAnyCopy } from '../numbers/number-class.ts';
export { isNumberInput, isNumeric } from '../numbers/number-type.ts';
export { isPlainContainer } from '../objects.ts';
export { MAX_DEPTH } from '../options.ts';
export { toText } from '../scanner/decode.ts';
export { findSyntaxError } from '../scanner/is-json.ts';
export { cutDescription } from '../schema/cut/description.ts';
export { referenceResolver } from '../schema/references.ts';
export { NumberSurvey } from '../stream/survey/number-survey.ts';
export { ExpansionBudget } from '../types/budget.ts';
export { rangeOf } from '../types/traits.ts';
export {
  type Exchange,
  type FieldsByExchange,
  type HttpOptions,
  parserByExchange,
  stringifierByExchange,
} from './exchange.ts';
export { compileFields } from './positions.ts';
export { type Quoter, type QuotingOptions, quoterByExchange } from './quoting.ts';
export { positionsBySchema } from './schema-positions.ts';
