// Telling the name of a field from the id of an entry in a map.

export const LONGEST_NAME = 200;

const ID_SIGNS: readonly RegExp[] = [
  // A number, a date, a time or a version. The empty key too: no pattern can name it at the root.
  /^(?:-?\d[\d.:/+ TZ-]*)?$/,
  // `user_10442`, or a UUID. Names such as `sha256` and `iso8601` have fewer digits.
  /(?:\d\D*){6}|\d{5}/,
  // A hash or a random token, where letters and digits take turns.
  /\d[a-z]+\d+[a-z]+\d/i,
  // An e-mail address.
  /^[^@\s]+@[^@\s]+\.\w+$/,
];

export function isId(key: string): boolean {
  return key.length > LONGEST_NAME || ID_SIGNS.some((sign) => sign.test(key));
}

/** Whether keys are ids when seen together, as `u1`, `u2` and `u3` are, though none is on its own. */
export function areIds(keys: readonly string[]): boolean {
  const withDigits = keys.filter((key) => /\d/.test(key)).length;
  // Of many random tokens, a few have no digit.
  return withDigits === keys.length
    ? withDigits >= 3
    : withDigits >= Math.max(16, keys.length * 0.75);
}
