// The general path: builds the value from the scanner's tokens. It serves every option and every error.

import { placed } from '../errors.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { convertField, type NumberType } from '../numbers/number-type.ts';
import type { Settings } from '../options.ts';
import { advance, firstMatch, type Link, type Progress } from '../paths/pattern.ts';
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
import { readNumber } from './keep.ts';
import { defineMember, type Holder, revive, type Source } from './revive.ts';

/** A container that is still being filled. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly container: Holder;
  readonly patterns: Progress<NumberType> | undefined;
  readonly members: Source['members'];
}

export function parseGeneral(text: string, settings: Settings): unknown {
  const scanner = new Scanner(text, settings);
  const root = readValue(scanner, settings.patterns);
  scanner.next();
  return settings.reviver ? revive(root, settings.reviver) : root.value;
}

/** Reads the next whole value. `rootPatterns` is the progress of `fields` at that value. */
export function readValue(scanner: Scanner, rootPatterns: Frame['patterns']): Source {
  const { path } = scanner;
  const keepsSources = !!scanner.settings.reviver;
  let root: Source | undefined;
  let frame: Frame | undefined;
  for (;;) {
    const token = scanner.next();
    if (token === KEY) continue;
    if (token >= OBJECT_END) {
      frame = frame!.parent;
    } else {
      const opens = token <= ARRAY;
      const step = frame ? path[path.length - (opens ? 2 : 1)]! : '';
      const patterns = frame ? advance(frame.patterns, step) : rootPatterns;
      const value = readToken(scanner, firstMatch(patterns));
      const members = keepsSources && opens ? new Map<string, Source>() : undefined;
      if (!frame || keepsSources) {
        const source = { value, members, text: opens ? undefined : scanner.raw() };
        frame?.members?.set(`${step}`, source);
        root ??= source;
      }
      if (frame) addMember(frame.container, step, value);
      if (opens) frame = { parent: frame, container: value as Holder, patterns, members };
    }
    if (!frame) return root!;
  }
}

function addMember(container: Holder, step: string | number, value: unknown): void {
  if (typeof step === 'number') (container as unknown as unknown[]).push(value);
  // Assigning would run the `__proto__` setter, or fail where the prototype is frozen.
  else if (step in Object.prototype) defineMember(container, step, value);
  else container[step] = value;
}

/** The value of the current token, through its field's type if it has one. A container is empty. */
export function readToken(scanner: Scanner, field: Link<NumberType> | undefined): unknown {
  try {
    if (!field) return plainValue(scanner);
    const input = scanner.token === NUMBER ? wrapScanned(scanner.raw()) : plainValue(scanner);
    return convertField(field, 'decode', input);
  } catch (error) {
    throw placed(error, scanner.valuePath(), scanner.locate(scanner.start));
  }
}

function plainValue(scanner: Scanner): unknown {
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
