import { deepEqual, equal } from 'node:assert/strict';
import { parse, stringify } from '@jsonum/core';
import { format, minify, update, validate } from '@jsonum/core/text';
import { addComments, commentsOf, standardOf } from '../../packages/core/test/support/commented.ts';

const JSONC = { jsonc: true };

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
  equal(
    update(text, () => {}),
    text,
    'update by a function that changes nothing',
  );
  const commented = addComments(text.replace(/^\uFEFF/, ''));
  checkComments(commented, minify(text));
  if (validate(other)) return;
  // With every number exact, no digits are to be restored, and the result is the new value alone.
  const value = parse(other, { keep: 'all' });
  const expected = meaningOf(stringify(value));
  equal(meaningOf(update(text, value)), expected, 'update to another value');
  equal(meaningOf(standardOf(update(commented, value, JSONC))), expected, 'the same with comments');
  // A function's plain numbers mean themselves.
  const result = standardOf(update(commented, () => parse(other), JSONC));
  equal(meaningOf(result), meaningOf(other), 'update by a function');
}

/** jsonc-parser judges what the text says, and which comments it has. */
function checkComments(text, minified) {
  equal(minify(text, JSONC), minified, 'minify with comments');
  equal(
    update(text, () => {}, JSONC),
    text,
    'update with comments and no edit',
  );
  const formatted = format(text, JSONC);
  equal(standardOf(formatted), minified, 'format with comments');
  const sortedComments = (result) =>
    commentsOf(result)
      .map((comment) => comment.text)
      .sort();
  deepEqual(sortedComments(formatted), sortedComments(text), 'the comments after format');

  const grow = (value) => {
    if (Array.isArray(value)) value.reverse().push('added by the fuzzer');
    else if (value?.constructor === Object) value['added by the fuzzer'] = true;
    return value;
  };
  const grown = update(text, grow, JSONC);
  equal(
    meaningOf(standardOf(grown)),
    meaningOf(stringify(grow(parse(minified)))),
    'an edit in place',
  );
  deepEqual(sortedComments(grown), sortedComments(text), 'the comments after an edit in place');
}
