import { plainNumber } from '../numbers/double.ts';
import { inexact, wrapScanned } from '../numbers/json-number.ts';
import { isIntegerLiteral } from '../numbers/literal.ts';
import type { Settings } from '../options.ts';
import type { Path } from '../paths/path.ts';
import type { Scanner } from '../scanner/scanner.ts';

/** The value of the scanner's current number, as `keep`, `integers` and `decimals` decide. */
export function readNumber(scanner: Scanner): unknown {
  const { settings } = scanner;
  if (settings.keep !== 'all') {
    const double = plainNumber(
      scanner.text,
      scanner.start,
      scanner.end,
      settings.keep === 'spelling',
    );
    if (!Number.isNaN(double)) return double;
  }
  return convertKept(scanner.raw(), settings, scanner.path);
}

/** What a literal becomes once it is off the plain-number path. */
export function convertKept(literal: string, settings: Settings, path?: Path): unknown {
  const converter = isIntegerLiteral(literal) ? settings.keptIntegers : settings.keptDecimals;
  switch (converter) {
    case 'bigint':
      return BigInt(literal);
    case 'JsonNumber':
      return wrapScanned(literal);
    case 'string':
      return literal;
    case 'number':
      return Number(literal);
    case 'error':
      throw inexact(literal);
    default:
      return converter(literal, [...path!]);
  }
}
