// Internal: tests and exact work on single values, for our own packages. It may change in any release.

export { canonicalLiteral, isMultipleOf } from '../numbers/decimal.ts';
export { mayBeRounded } from '../numbers/double.ts';
export {
  isDecimalObject,
  isInstanceOfAnyCopy,
  literalOfInstance,
} from '../numbers/number-class.ts';
export { isNumberInput, isNumeric } from '../numbers/number-type.ts';
export { isPlainContainer } from '../objects.ts';
export { MAX_DEPTH } from '../options.ts';
export { ExpansionBudget } from '../types/budget.ts';
export { rangeOf, traitsOf } from '../types/traits.ts';
