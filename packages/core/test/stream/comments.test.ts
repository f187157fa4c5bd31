import { expect, test } from 'vitest';
import { parseStream } from '../../src/stream/index.ts';

test.each([
  ['// note\n1', 'JSON has no comments; parse with jsonc, given the whole text, allows them'],
  [
    '{"a":/* note */1}',
    'JSON has no comments; parse with jsonc, given the whole text, allows them',
  ],
  ['[\u00a01]', 'JSON has no such white space; parse with jsonc, given the whole text, allows it'],
  ['[1,]', 'JSON has no trailing comma; parse with jsonc, given the whole text, allows it'],
])('the error for %j does not advise an option that parseStream refuses', async (text, advice) => {
  await expect(parseStream(text).next()).rejects.toThrow(advice);
});
