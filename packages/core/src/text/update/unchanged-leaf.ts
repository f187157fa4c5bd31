// Compares a value that is no container with the old text at its path, without a node for either.

import { engineParse } from '../../engine.ts';
import type { Position } from '../../fields/position.ts';
import { plainNumber } from '../../numbers/double.ts';
import { isJsonNumber } from '../../numbers/json-number.ts';
import { isObject } from '../../objects.ts';
import type { Settings } from '../../options.ts';
import type { Scanner } from '../../scanner/scanner.ts';
import { ARRAY, NUMBER, STRING } from '../../scanner/tokens.ts';
import { stringifyMember, writeLeaf } from '../../stringify/general.ts';
import { ExpansionBudget } from '../../types/budget.ts';
import { AS_DOUBLE, AS_TEXT, isNamedText, type Trace, withoutNames } from './readings.ts';

/** Where it is in doubt it says no, which costs only memory: the trees then decide. */
export class LeafComparer {
  private readonly scanner: Scanner;
  private readonly trace: Trace | undefined;
  private readonly settings: Settings;
  private readonly budget = new ExpansionBudget();

  constructor(scanner: Scanner, trace: Trace | undefined) {
    this.scanner = scanner;
    this.trace = trace;
    this.settings = withoutNames(scanner.settings);
  }

  /** Whether the text that the scanner's token starts can stand for a value. */
  isUnchanged(value: unknown, position: Position | undefined): boolean {
    const { scanner, trace } = this;
    const { token, text, start, end } = scanner;
    const reading = trace?.readings.get(start);
    if (typeof reading === 'string') return this.write(value, position) === reading;
    if (token <= ARRAY) return false;
    if (token === STRING && typeof value === 'string' && !position?.field)
      return value === scanner.string();

    const json = this.write(value, position);
    const old = text.slice(start, end);
    // NaN and the infinities keep their nodes, from which one that has moved takes its text.
    if (json === undefined || (typeof value === 'number' && !Number.isFinite(value))) return false;
    if (typeof value === 'number' && Number(json) === value) {
      if (token !== NUMBER || !Object.is(value, Number(old))) return false;
      // A function was given the exact number, unless an option rounded it.
      return !trace || reading === AS_DOUBLE || !Number.isNaN(plainNumber(old));
    }
    if (json === old) return true;
    if (token === STRING) return json[0] === '"' && engineParse(json) === scanner.string();
    if (token !== NUMBER || json !== `"${old}"`) return false;
    if (trace) return reading === AS_TEXT;
    return !!scanner.settings.names && isNamedText(old, scanner.path, scanner.settings);
  }

  /** `undefined` for a value that cannot be written. The writer will say why. */
  private write(value: unknown, position: Position | undefined): string | undefined {
    const { scanner, settings, budget } = this;
    try {
      if (!position?.field && (!isObject(value) || isJsonNumber(value)))
        return writeLeaf(value, settings)!;
      return stringifyMember(value, settings, scanner.valuePath(), position, undefined, budget);
    } catch {
      return undefined;
    }
  }
}
