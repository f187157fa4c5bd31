// Which strings are the digits of a long integer. Between integers of one length and sign, the
// order of the texts is that of the values, so nothing is converted.

const INTEGER = /^-?[1-9]\d*$/;

/** Whether a string is an integer literal beyond ±(2^53−1). */
export function isLongInteger(text: string): boolean {
  if (!INTEGER.test(text)) return false;
  return exceeds(text, text[0] === '-' ? '-9007199254740991' : '9007199254740991');
}

/** Whether an integer literal is from −2^63 to 2^64−1. */
export function fits64Bits(literal: string): boolean {
  return !exceeds(literal, literal[0] === '-' ? '-9223372036854775808' : '18446744073709551615');
}

/** Whether an integer literal is further from zero than a limit of the same sign. */
function exceeds(literal: string, limit: string): boolean {
  return literal.length === limit.length ? literal > limit : literal.length > limit.length;
}
