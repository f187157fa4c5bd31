import { expect, test } from 'vitest';
import { run } from './support/run.ts';

const results = JSON.parse(
  await run(process.execPath, ['--max-old-space-size=256', 'test/fixtures/past-limits.js']),
);

test.each(results)(
  '$name is refused in a 256 MB heap, with a short message',
  ({ refusal, messageLength }) => {
    expect(['too_deep', 'number_too_long', 'value_too_long', 'out_of_range', 'issue']).toContain(
      refusal,
    );
    expect(messageLength).toBeLessThan(20_000);
  },
);
