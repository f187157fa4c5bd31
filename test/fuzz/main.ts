// npm run fuzz -- [--seconds 60] [--seed 1]: mutates valid documents, compares every reader and
// both paths, with and without `fields` and schemas, and checks `update`.

import { parseArgs } from 'node:util';
import fc from 'fast-check';
import {
  comparePaths,
  optionSets,
  toOptions,
} from '../../packages/core/test/support/both-paths.ts';
import { compareWriters, writings } from '../../packages/core/test/support/both-writers.ts';
import { documents, literals } from '../../packages/core/test/support/helpers.ts';
import { compareByteReaders, compareReaders, compareTypedReaders } from './readers.ts';
import { checkUpdate } from './update.ts';

const { values: flags } = parseArgs({
  options: { seconds: { type: 'string', default: '60' }, seed: { type: 'string' } },
});
const seed = Number(flags.seed ?? Date.now() % 2 ** 31);
const seconds = Number(flags.seconds);
if (!(seconds > 0) || !Number.isInteger(seed))
  throw new Error('--seconds takes a positive number, and --seed a whole one');

const pieces = fc.oneof(
  fc.constantFrom(
    ...'{}[],:"\\-+.eE019 \n\r\t\0\x7f\uFEFF\u2028😀',
    '',
    '',
    '\ud800',
    '\\u',
    '\\u00e9',
    'true',
    'null',
    'NaN',
    '"a":',
    'e-400',
    '0'.repeat(20),
  ),
  literals,
);
const edits = fc.array(
  fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 0, 1, 1, 3, 1e6), piece: pieces }),
  { maxLength: 3 },
);
const texts = fc.oneof(
  { arbitrary: documents, weight: 8 },
  fc
    .array(documents, { maxLength: 6 })
    .map((lines) => `${lines.map((line) => line.replaceAll('\n', ' ')).join('\n')}\n`),
  // Long enough to bring in the fast path's checks on size, depth and density.
  fc
    .tuple(documents, fc.integer({ min: 2, max: 100 }))
    .map(([text, count]) => `[${Array(count).fill(text)}]`),
);
const byteEdit = fc.record({
  encoding: fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'),
  at: fc.nat(),
  byte: fc.option(fc.nat(255)),
});

function mutate(text, changes) {
  return changes.reduce((current, { at, cut, piece }) => {
    const position = at % (current.length + 1);
    return current.slice(0, position) + piece + current.slice(position + cut);
  }, text);
}

let inputs = 0;
let valid = 0;
const property = fc.asyncProperty(
  texts,
  edits,
  byteEdit,
  fc.integer({ min: 1, max: 64 }),
  optionSets,
  async (original, changes, { encoding, at, byte }, chunkSize, optionSet) => {
    const text = mutate(original, changes);
    const options = toOptions(optionSet);
    comparePaths(text, options);
    if (await compareReaders(text, chunkSize)) {
      valid++;
      await compareTypedReaders(text, options);
      checkUpdate(text, original);
    }
    const bytes = Buffer.from(text, encoding);
    if (byte !== null) bytes[at % bytes.length] = byte;
    await compareByteReaders(bytes, chunkSize);
    inputs++;
  },
);

console.log(`Fuzzing for ${seconds} seconds with seed ${seed}`);
const deadline = Date.now() + seconds * 1000;
for (let round = 0; Date.now() < deadline; round++) {
  await fc.assert(property, { seed: seed + round, numRuns: 500 });
  fc.assert(fc.property(writings, compareWriters), { seed: seed + round, numRuns: 500 });
}
console.log(`Every reader agreed on ${inputs} inputs, ${valid} of them valid.`);
