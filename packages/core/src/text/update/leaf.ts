// The text of a value that is no container.

import { placed } from '../../errors.ts';
import { compareLiterals } from '../../numbers/decimal.ts';
import type { Settings } from '../../options.ts';
import { NUMBER } from '../../scanner/tokens.ts';
import { writeDouble } from '../../stringify/number.ts';
import { escapeHtml } from '../../stringify/stringify.ts';
import { type NewNode, type OldNode, type OldTree, pathOf, textOf } from './node.ts';

/** Whether the old text says the same. For a rounded number, digits.ts has decided that. */
export function isSameLeaf(before: OldTree, node: NewNode, source: OldNode): boolean {
  const { token, content, form, json } = node;
  if (token !== source.token) return false;
  if (token !== NUMBER) return content === source.content;
  if (form === 'double') {
    // `stringify` writes -0 as 0, so an old 0 serves for both.
    const isEqual = Object.is(content, source.content) || Object.is(content + 0, source.content);
    return isEqual && !source.isLong;
  }
  const literal = textOf(before, source);
  if (literal === json) return true;
  // The last test keeps a bare `Infinity` from being compared as digits.
  const mayBeEqual = form === 'value' && content === source.content && !literal.endsWith('y');
  return mayBeEqual && compareLiterals(literal, json) === 0;
}

export function isFloat(before: OldTree, old: OldNode): boolean {
  return old.token === NUMBER && /[.e]/i.test(textOf(before, old));
}

/** A plain number stays a float if it was one, or if it is new `amongFloats`. */
export function writeLeaf(
  before: OldTree,
  node: NewNode,
  settings: Settings,
  amongFloats: boolean,
): string {
  const { json, source } = node;
  if (node.token !== NUMBER) return escapeHtml(json, settings);
  if (json === 'null' && settings.nonFinite === 'error') {
    try {
      return writeDouble(node.content, settings);
    } catch (error) {
      throw placed(error, pathOf(node));
    }
  }
  if (!node.isPlain || !/^-?\d+$/.test(json)) return json;
  return (source ? isFloat(before, source) : amongFloats) ? `${json}.0` : json;
}
