import { Bench } from 'tinybench';

const ROUNDS = 9;
const MILLISECONDS_A_ROUND = 30;

export type Tasks = Record<string, () => unknown>;

/** Results are stored, so that the compiler cannot drop the work. */
export const sink: { last: unknown } = { last: undefined };

/** Reading a character makes V8 join a string that is still in pieces, which is part of its cost. */
export function flatten(text: string | undefined): number | undefined {
  return text?.charCodeAt(text.length >> 1);
}

/**
 * The median milliseconds of each task. The tasks take turns over several rounds, and each is
 * compared with the first in the same round, so that a busy moment falls on both.
 * `calls` batches a task too quick for the clock.
 */
export async function medians(tasks: Tasks, calls: number = 1): Promise<Record<string, number>> {
  const samples = new Map(Object.keys(tasks).map((name) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: MILLISECONDS_A_ROUND,
      iterations: 1,
      warmup: round === 0,
      warmupTime: 200,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks)) {
      const batch = (): unknown => {
        for (let call = 0; call < calls; call++) sink.last = task();
        return sink.last;
      };
      // Left to find out for itself, tinybench would start each task once and not wait for it.
      bench.add(name, batch, { async: true });
    }
    for (const { name, result } of await bench.run()) {
      if (result.state === 'completed') samples.get(name)!.push(result.latency.p50 / calls);
    }
  }
  const [baseline] = [...samples.values()] as [number[]];
  const scaled = (times: number[]): number =>
    median(times.map((time, round) => time / baseline[round]!)) * median(baseline);
  return Object.fromEntries([...samples].map(([name, times]) => [name, scaled(times)]));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function duration(milliseconds: number): string {
  return milliseconds < 0.1
    ? `${(milliseconds * 1000).toFixed(2)} µs`
    : `${milliseconds.toFixed(1)} ms`;
}

export function multiple(ratio: number): string {
  return ratio.toFixed(ratio < 3 ? 2 : 1);
}
