import { isJsonNumber } from 'jsonum';

const typeOf = (value) => (isJsonNumber(value) ? 'JsonNumber' : value.constructor.name);

/** The type and the digits of each member, as in `{ id: 'BigInt 5' }`. */
export const describe = (object) =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, `${typeOf(value)} ${value}`]),
  );
