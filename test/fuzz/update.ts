import { equal } from 'node:assert/strict';
import { parse, stringify } from '@jsonum/core';
import { update, validate } from '@jsonum/core/text';

/** A value with its keys in order and each number by its exact value, since spelling may differ. */
function meaningOf(text) {
  const exactly = (literal) =>
    `number ${parse(literal, { keep: 'all', integers: 'JsonNumber' }).toPrecision(100)}`;
  return stringify(parse(text, { keep: 'all', integers: exactly, decimals: exactly }), {
    sortKeys: true,
  });
}

/** `text` and `other` are two related documents, of which `other` may be invalid. */
export function checkUpdate(text, other) {
  if (validate(text)) return;
  equal(update(text, parse(text)), text, 'update with no edit');
  equal(update(text, parse(text, { decimals: 'number' })), text, 'update from plain decimals');
  equal(update(text, JSON.parse(text.replace(/^\uFEFF/, ''))), text, 'update from JSON.parse');
  if (validate(other)) return;
  // With every number exact, no digits are to be restored, and the result is the new value alone.
  const value = parse(other, { keep: 'all' });
  equal(meaningOf(update(text, value)), meaningOf(stringify(value)), 'update to another value');
}
