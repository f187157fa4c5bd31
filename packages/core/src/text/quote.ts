// Converts JSON text for a client that uses `JSON.parse` and `JSON.stringify`. In its hands a number
// stays exact only as a string, so quotes are put on in a response and taken off in a request.

import { convertField, type Field, PASSED } from '../fields/field.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { isLiteral } from '../numbers/literal.ts';
import type { NumberInput } from '../numbers/number-type.ts';
import { DEFAULTS, readsByPosition, type Settings } from '../options.ts';
import { plainValue } from '../parse/general.ts';
import { isJson, startsLikeJson } from '../scanner/is-json.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { Scanner } from '../scanner/scanner.ts';
import { NUMBER, STRING } from '../scanner/tokens.ts';
import { stringifyValue } from '../stringify/stringify.ts';
import type { ExpansionBudget } from '../types/budget.ts';
import { needsQuotes, quoteFast } from './quote-fast.ts';
import { replaceValues } from './replace-values.ts';

/** The new text of the scanner's current token, or `undefined` if it stays. */
type Edit = (
  scanner: Scanner,
  field: Field | undefined,
  budget: ExpansionBudget,
) => string | undefined;

/** A response as the client is to see it. Text that is not JSON comes back as it is. */
export function quoteResponse(text: string, settings: Settings, budget: ExpansionBudget): string {
  const quoted = readsByPosition(settings) ? undefined : quoteFast(text, settings);
  return quoted ?? editValues(text, settings, budget, forClient);
}

/** The same, but a value that does not fit is read as if it had no type, or it would hide the HTTP error. */
export function quoteErrorResponse(
  text: string,
  settings: Settings,
  budget: ExpansionBudget,
): string {
  if (!settings.typedRoot) return quoteResponse(text, settings, budget);
  return editValues(text, settings, budget, (scanner, field) =>
    forClient(scanner, field && { ...field, passesMisfits: true, passesNonNumbers: true }, budget),
  );
}

/** A request as the server is to see it. Text that is not JSON comes back as it is. */
export function unquoteRequest(text: string, settings: Settings, budget: ExpansionBudget): string {
  return editValues(text, settings, budget, forServer);
}

const forClient: Edit = (scanner, field, budget) => {
  const { text, token, start, end, settings } = scanner;
  const value = field ? convertField(field, 'decode', inputOf(scanner), budget) : PASSED;
  if (typeof value === 'number')
    return token === STRING && isLiteral(scanner.string()) ? scanner.string() : undefined;
  // Under `places` the client is to hold `10.50`, whatever the server wrote.
  if (value !== PASSED && field!.traits?.respells) return `"${field!.type.encode(value)}"`;
  const isQuoted =
    token === NUMBER && (value !== PASSED || needsQuotes(text, start, end, settings));
  return isQuoted ? `"${text.slice(start, end)}"` : undefined;
};

const forServer: Edit = (scanner, field, budget) => {
  if (!field) return undefined;
  // The client holds what was on the wire, which for a custom type is not what `encode` takes.
  const encode = (input: NumberInput): unknown => field.type.encode(field.type.decode(input));
  const writer = field.traits ? field : { ...field, type: { ...field.type, encode } };
  const value = convertField(writer, 'encode', inputOf(scanner), budget);
  return value === PASSED ? undefined : (stringifyValue(value, DEFAULTS) ?? 'null');
};

function inputOf(scanner: Scanner): unknown {
  return scanner.token === NUMBER ? wrapScanned(scanner.raw()) : plainValue(scanner);
}

function editValues(text: string, settings: Settings, budget: ExpansionBudget, edit: Edit): string {
  // The scanner would skip the mark, but `JSON.parse` refuses it.
  if (text[0] === BYTE_ORDER_MARK || !startsLikeJson(text)) return text;
  const scanner = new Scanner(text, settings);
  try {
    return replaceValues(text, scanner, (field) => edit(scanner, field, budget));
  } catch (error) {
    // A misfit or a limit may come before the place where the text turns out not to be JSON.
    if (isJson(text, settings)) throw error;
    return text;
  }
}
