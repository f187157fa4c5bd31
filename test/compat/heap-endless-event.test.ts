import { expect, test } from 'vitest';
import { run } from '../support/run.ts';

test.each(['parseEvents', 'jsonumQuotingFetch'])(
  '%s refuses an endless event of short lines in a 256 MB heap',
  async (reader) => {
    const args = ['--max-old-space-size=256', 'test/compat/heap/endless-event.js', reader];
    expect(await run(process.execPath, args)).toBe('value_too_long\n');
  },
);
