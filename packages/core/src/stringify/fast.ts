// The fast path: one walk finds the exact numbers. Only the containers that hold one are written
// here, and everything beside them goes to the engine.

import { placed } from '../errors.ts';
import { isJsonNumber } from '../numbers/json-number.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { stringifyGeneral, unbox } from './general.ts';
import { writeExact } from './number.ts';

/** Anything deeper, and so any cycle, is left to the general path. */
const MAX_RECURSION = 64;

const { hasOwnProperty: hasOwn } = Object.prototype;

/** Text; `''` for a value that JSON leaves out; `undefined` where the engine would write it right. */
type Written = string | undefined;

export function suitsFastPath(settings: Settings): boolean {
  const { replacer, patterns, precision, sortKeys, numberClasses, nonFinite = 'null' } = settings;
  return !(replacer || patterns || precision || sortKeys || numberClasses) && nonFinite === 'null';
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const written = isInert(value) ? undefined : write(value, [], 0, settings);
  return (written ?? writeNatively(value, 0, settings.gap)) || undefined;
}

function isInert(value: unknown): boolean {
  return typeof value === 'object' ? value === null : typeof value !== 'bigint' && typeof value !== 'function';
}

/** The first `depth` steps of `path` lead to the value. */
function write(value: Untyped, path: Step[], depth: number, settings: Settings): Written {
  if (typeof value === 'bigint') return writeExact(value, settings);
  const { toJSON } = value;
  if (toJSON === undefined) {
    if (depth < MAX_RECURSION && depth < settings.maxDepth) {
      if (Array.isArray(value)) return writeArray(value, path, depth, settings);
      if (value.constructor === Object || (typeof value === 'object' && unbox(value) === value)) return writeObject(value, path, depth, settings);
    }
  } else if (isJsonNumber(value)) {
    try {
      return writeExact(value, settings);
    } catch (error) {
      throw placed(error, path.slice(0, depth));
    }
  } else if (toJSON === Date.prototype.toJSON) {
    return undefined;
  }
  return stringifyGeneral(value, settings, path.slice(0, depth)) ?? '';
}

function writeArray(array: unknown[], path: Step[], depth: number, settings: Settings): Written {
  const { gap } = settings;
  const { length } = array;
  let text: Written;
  let separator = '';
  for (let index = 0; index < length; index++) {
    const item = array[index];
    let written: Written;
    if (!isInert(item)) {
      path[depth] = index;
      written = write(item, path, depth + 1, settings);
    }
    if (text !== undefined) text += separator;
    else if (written === undefined) continue;
    else {
      const line = newLine(depth + 1, gap);
      separator = `,${line}`;
      text = `[${line}`;
      for (let earlier = 0; earlier < index; earlier++) {
        text += (writeNatively(array[earlier], depth + 1, gap) || 'null') + separator;
      }
    }
    text += (written ?? writeNatively(item, depth + 1, gap)) || 'null';
  }
  return text && `${text}${newLine(depth, gap)}]`;
}

function writeObject(object: Untyped, path: Step[], depth: number, settings: Settings): Written {
  const { gap } = settings;
  let text: Written;
  for (const key in object) {
    if (!hasOwn.call(object, key)) continue;
    const member = object[key];
    let written: Written;
    if (!isInert(member)) {
      path[depth] = key;
      written = write(member, path, depth + 1, settings);
    }
    if (text === undefined) {
      if (written === undefined) continue;
      text = '';
      for (const earlier in object) {
        if (earlier === key) break;
        text = withMember(text, earlier, writeNatively(object[earlier], depth + 1, gap), depth, gap);
      }
    }
    text = withMember(text, key, written ?? writeNatively(member, depth + 1, gap), depth, gap);
  }
  return text ? `${text}${newLine(depth, gap)}}` : text === '' ? '{}' : undefined;
}

/** The quoted form of recent keys, after `{` and after `,`. */
const keyTexts = new Map<string, readonly [string, string]>();

function withMember(text: string, key: string, json: string, depth: number, gap: string): string {
  if (json === '') return text;
  if (gap) return `${text ? `${text},` : '{'}${newLine(depth + 1, gap)}${JSON.stringify(key)}: ${json}`;
  let forms = keyTexts.get(key);
  if (!forms) {
    const quoted = JSON.stringify(key);
    forms = [['{', quoted, ':'].join(''), [',', quoted, ':'].join('')];
    if (keyTexts.size > 1000) keyTexts.clear();
    if (key.length < 100) keyTexts.set(key, forms);
  }
  return (text ? text + forms[1] : forms[0]) + json;
}

function writeNatively(value: unknown, depth: number, gap: string): string {
  // Calling the engine costs more than writing a short primitive does.
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  if (typeof value === 'string' && value.length < 64 && !/[^ !#-[\]-\ud7ff]/.test(value)) return `"${value}"`;
  if (typeof value === 'boolean' || value === null) return `${value}`;
  if (!gap) return JSON.stringify(value) ?? '';
  const text = JSON.stringify(value, null, gap) ?? '';
  return depth > 0 ? text.replaceAll('\n', () => newLine(depth, gap)) : text;
}

function newLine(depth: number, gap: string): string {
  return gap && `\n${gap.repeat(depth)}`;
}
