// The text of a value that is no container.

import { engineParse } from '../../engine.ts';
import { placed } from '../../errors.ts';
import { positionAt } from '../../fields/position.ts';
import { compareLiterals } from '../../numbers/decimal.ts';
import { mayBeRounded } from '../../numbers/double.ts';
import type { Settings } from '../../options.ts';
import { NUMBER, STRING } from '../../scanner/tokens.ts';
import { writeDouble } from '../../stringify/number.ts';
import { escapeHtml } from '../../stringify/stringify.ts';
import { stringifyAt } from '../fragment.ts';
import { type NewNode, type Node, type OldNode, type OldTree, pathOf, textOf } from './node.ts';

/** Whether the old text says the same. For a rounded number, digits.ts has decided that. */
export function isSameLeaf(before: OldTree, node: NewNode, source: OldNode): boolean {
  const { token, content, form, json } = node;
  if (source.revived !== undefined) return json === source.revived;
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
  return old.token === NUMBER && !old.revived && /[.e]/i.test(textOf(before, old));
}

/** A plain number stays a float if it was one, or if it is new `amongFloats`. */
export function writeLeaf(
  before: OldTree,
  node: NewNode,
  settings: Settings,
  amongFloats: boolean,
): string {
  const { json, source } = node;
  const named = settings.names && writeByName(node, settings);
  if (named) return named;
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

/** What `ids` or `money` make of a changed string. They refuse a rounded id too. */
function writeByName(node: NewNode, settings: Settings): string | undefined {
  const { token, json, content, form } = node;
  const isSuspect = form === 'double' && mayBeRounded(content) && Number.isFinite(content);
  if (token === STRING ? !/^"[-\d]/.test(json) : !isSuspect) return undefined;
  const path = pathOf(node);
  const field = positionAt(settings.root, path)?.field;
  if (!field?.unquotes && !(field?.passesMisfits && field.forMisfits)) return undefined;
  // The replacer has had its turn.
  const written = stringifyAt(path, engineParse(json), { ...settings, replacer: undefined });
  return token === STRING ? written : undefined;
}

/**
 * `stringify` writes NaN and the infinities as `null`. Unless `nonFinite` says so, one that the
 * text has is not lost that way when it moves.
 */
export function keepNonFinite(before: OldTree, after: readonly NewNode[]): void {
  const isNonFinite = ({ content }: Node): boolean => !Number.isFinite(content);
  const olds = before.nodes.filter((old) => isNonFinite(old) && !old.isLong);
  if (olds.length === 0) return;
  const firstOfEach = new Map(olds.reverse().map((old) => [old.content, old]));
  for (const node of after) {
    if (node.form !== 'double' || !isNonFinite(node) || node.isSame) continue;
    if (!node.source || !isSameLeaf(before, node, node.source))
      node.source = firstOfEach.get(node.content) ?? node.source;
  }
}
