// Holds every reader to native JSON, and to each other, on one input.

import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { JsonLimitError, JsonSyntaxError, parse, stringify } from '@jsonum/core';
import { parseStream } from '@jsonum/core/stream';
import {
  audit,
  format,
  get,
  JsonWriter,
  minify,
  pick,
  rewrite,
  tokens,
  update,
  validate,
} from '@jsonum/core/text';
import { outcome as outcomeOrError } from '../../packages/core/test/support/both-paths.ts';
import { describeValue } from '../../packages/core/test/support/helpers.ts';

const AS_NATIVE = { integers: 'number', decimals: 'number' };
/** These change no result, but keep `parse` and `stringify` off their fast paths. */
const GENERAL = { integers: BigInt, numberClasses: [] };

function copyTokens(text) {
  const writer = new JsonWriter();
  for (const token of tokens(text)) writer.token(token);
  return writer.toString();
}

const READERS = {
  parse: (text) => parse(text),
  'general parse': (text) => parse(text, GENERAL),
  reviver: (text) => parse(text, (_key, value) => value),
  spelling: (text) => parse(stringify(parse(text, { keep: 'spelling' }))),
  'general stringify': (text) => parse(stringify(parse(text, { keep: 'all' }), GENERAL)),
  get: (text) => get(text, []),
  tokens: (text) => parse(copyTokens(text)),
  format: (text) => parse(format(text)),
  minify: (text) => parse(minify(text)),
  pick: (text) => parse(pick(text, [''])),
  rewrite: (text) => parse(rewrite(text, {})),
  update: (text) => parse(update(text, parse(text))),
  audit: (text) => audit(text) && parse(text),
  validate(text) {
    const error = validate(text);
    if (error) throw error;
    return parse(text);
  },
};

function refusal(error) {
  if (!(error instanceof JsonSyntaxError || error instanceof JsonLimitError)) throw error;
  // A stream takes no `jsonc`, so it words that advice in another way.
  const message = error.message.replace('parse with jsonc, given the whole text,', 'jsonc: true');
  return `refused ${error.code}: ${message}`;
}

function outcome(read) {
  try {
    return describeValue(read());
  } catch (error) {
    return refusal(error);
  }
}

async function streamed(input, size, options) {
  const chunks = Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.slice(index * size, (index + 1) * size),
  );
  const outcomes = [];
  try {
    for await (const value of parseStream(chunks, options)) outcomes.push(describeValue(value));
  } catch (error) {
    outcomes.push(refusal(error));
  }
  return outcomes;
}

/** Whether `parse` stopped where a stream may go on, to another document or record. */
const mayBeSequence = (expected) => /Expected the end of the text|found "\\u001e"/.test(expected);

function nativeOutcome(text) {
  try {
    return describeValue(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    return undefined;
  }
}

/** Throws where two readers differ, and otherwise says whether the text was valid. */
export async function compareReaders(text, chunkSize) {
  const native = nativeOutcome(text);
  const expected = outcome(() => parse(text));
  if (native === undefined) ok(expected.startsWith('refused'), 'parse took invalid text');
  else if (!/^refused (too_deep|number_too_long)/.test(expected))
    equal(
      outcome(() => parse(text, AS_NATIVE)),
      native,
    );

  for (const [name, read] of Object.entries(READERS))
    equal(
      outcome(() => read(text)),
      expected,
      name,
    );
  if (!mayBeSequence(expected))
    equal((await streamed(text, chunkSize, { select: '' })).at(-1), expected, 'stream with select');

  const values = await streamed(text, chunkSize, {});
  deepStrictEqual(await streamed(text, text.length || 1, GENERAL), values, 'stream, in one chunk');
  if (!expected.startsWith('refused')) deepStrictEqual(values, [expected], 'stream');
  return native !== undefined;
}

/** A stream and `get` must follow `fields` as `parse` does. The text is valid. */
export async function compareTypedReaders(text, options) {
  const expected = outcomeOrError(() => parse(text, options));
  if (/^Json\w+Error/.test(expected)) return;
  equal(describeValue(get(text, [], options)), expected, 'get with fields');
  const lines = `${minify(text)}\n`.repeat(3);
  deepStrictEqual(await streamed(lines, lines.length, options), Array(3).fill(expected), 'lines');
}

/** The same for bytes, which may be in any encoding or in none. */
export async function compareByteReaders(bytes, chunkSize) {
  const expected = outcome(() => parse(bytes));
  const last = (await streamed(bytes, chunkSize, { select: '' })).at(-1);
  // A stream meets a syntax error before a bad byte further on, and `parse` the other way round.
  if (expected.startsWith('refused encoding'))
    ok(last.startsWith('refused'), 'the stream took bad bytes');
  else if (!mayBeSequence(expected)) equal(last, expected, 'stream of bytes');
}
