import { expect, test } from 'vitest';
import { run } from '../support/run.ts';

const results = JSON.parse(
  await run(process.execPath, ['--max-old-space-size=256', 'test/compat/heap/past-limits.js']),
);

/** For each kind of input, our error's code and the words of zod's issue. */
const TOO_DEEP = ['too_deep', 'Nesting is deeper than 1000 levels'];
const REFUSALS = {
  arrays: TOO_DEEP,
  objects: TOO_DEEP,
  siblings: TOO_DEEP,
  disguised: TOO_DEEP,
  depth: TOO_DEEP,
  digits: ['number_too_long', 'longer than 10000 characters'],
  'endless number': ['number_too_long'],
  'endless string': ['value_too_long'],
  exponent: ['out_of_range', 'at most 10000 digits when written out'],
  'many exponents': ['number_too_long', 'at most 100 integers with an exponent'],
  'quoted digits': ['out_of_range', 'of at most 10000 characters'],
};

test('every kind of input was tried', () => {
  const tried = new Set(results.map(({ name }) => name.split(': ')[1]));
  expect([...tried].sort()).toEqual(Object.keys(REFUSALS).sort());
});

test.each(results)(
  '$name is refused in a 256 MB heap, with a short message',
  ({ name, refusal, messageLength }) => {
    const [reader, input] = name.split(': ');
    const [code, issue] = REFUSALS[input];
    if (reader.startsWith('z')) expect(refusal).toContain(issue);
    else expect(refusal).toBe(code);
    expect(messageLength).toBeLessThan(500);
  },
);
