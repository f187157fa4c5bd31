import type { Supply } from '../transform.ts';

/** In a bundle, both formats take their `JSON` from one module. */
export function supplyFrom(specifier: string): Supply {
  return { specifier, expression: `require(${JSON.stringify(specifier)}).JSON` };
}
