// The general path: builds the value from the scanner's tokens. It serves every option and every error.

import { placed } from '../errors.ts';
import { convertField, type Field, PASSED } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { last } from '../objects.ts';
import type { Settings } from '../options.ts';
import { Scanner } from '../scanner/scanner.ts';
import {
  ARRAY,
  BOOLEAN,
  KEY,
  NON_FINITE,
  NULL,
  NUMBER,
  OBJECT,
  OBJECT_END,
  STRING,
} from '../scanner/tokens.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { readNumber } from './read-number.ts';
import { defineMember, type Holder, type Parsed, revive } from './revive.ts';

/** A container that is still being filled. */
interface Frame {
  readonly parent: Frame | undefined;
  /** Absent for an array, whose items wait on a shared stack from `firstItem` on. */
  readonly object: Holder | undefined;
  readonly firstItem: number;
  readonly position: Position | undefined;
  readonly members: Parsed[] | undefined;
}

export function parseGeneral(text: string, settings: Settings, budget?: ExpansionBudget): unknown {
  const scanner = new Scanner(text, settings);
  const root = readValue(scanner, settings.root, budget);
  scanner.next();
  return settings.reviver ? revive(root, settings.reviver) : root.value;
}

/** Reads the next whole value. `root` is where that value stands in `fields`. */
export function readValue(
  scanner: Scanner,
  root: Position | undefined,
  budget: ExpansionBudget = new ExpansionBudget(),
): Parsed {
  const { path } = scanner;
  const keepsSources = !!scanner.settings.reviver;
  // An array grown by `push` would keep room for 17 items, however few it has.
  const items: unknown[] = [];
  let itemCount = 0;
  let frame: Frame | undefined;
  for (;;) {
    const token = scanner.next();
    if (token === KEY) continue;
    let value: unknown;
    let members: Frame['members'];
    if (token >= OBJECT_END) {
      value = frame!.object ?? items.slice(frame!.firstItem, itemCount);
      ({ firstItem: itemCount, members, parent: frame } = frame!);
    } else {
      const opens = token <= ARRAY;
      const position = frame ? frame.position?.at(path[path.length - (opens ? 2 : 1)]!) : root;
      const field = position?.field;
      if (field || token !== ARRAY) value = readToken(scanner, field, budget);
      if (opens) {
        const object = token === OBJECT ? (value as Holder) : undefined;
        frame = {
          parent: frame,
          object,
          firstItem: itemCount,
          position,
          members: keepsSources ? [] : undefined,
        };
        continue;
      }
    }

    if (!frame || keepsSources) {
      const source = {
        step: last(path),
        value,
        members,
        text: members ? undefined : scanner.raw(),
      };
      if (!frame) return source;
      frame.members!.push(source);
    }
    if (frame.object) addMember(frame.object, path[path.length - 1] as string, value);
    else items[itemCount++] = value;
  }
}

/** Keys that were safe to assign. The engine has to look a new string up, but not one of these. */
const recentKeys: string[] = Array(256).fill('');

function addMember(object: Holder, key: string, value: unknown): void {
  const { length } = key;
  const slot = length && (length * 31 + key.charCodeAt(0) * 7 + key.charCodeAt(length - 1)) & 255;
  const recent = recentKeys[slot]!;
  if (recent === key) object[recent] = value;
  // Assigning would run the `__proto__` setter, or fail where the prototype is frozen.
  else if (key in Object.prototype) defineMember(object, key, value);
  else {
    object[key] = value;
    if (length < 64) recentKeys[slot] = key;
  }
}

/** The value of the current token, through its field's type if it has one. A container is empty. */
export function readToken(
  scanner: Scanner,
  field: Field | undefined,
  budget: ExpansionBudget,
): unknown {
  try {
    if (!field) return plainValue(scanner);
    const input = scanner.token === NUMBER ? wrapScanned(scanner.raw()) : plainValue(scanner);
    const value = convertField(field, 'decode', input, budget);
    return value === PASSED ? plainValue(scanner) : value;
  } catch (error) {
    throw placed(error, scanner.valuePath(), scanner.locate(scanner.start));
  }
}

/** The value of the current token where it has no type. */
export function plainValue(scanner: Scanner): unknown {
  switch (scanner.token) {
    case STRING:
      return scanner.string();
    case NUMBER:
      return readNumber(scanner);
    case BOOLEAN:
      return scanner.text[scanner.start] === 't';
    case NULL:
      return null;
    case NON_FINITE:
      return Number(scanner.raw());
    case OBJECT:
      return {};
    default:
      return [];
  }
}
