import { medians, multiple, type Tasks } from './measure.ts';

/** A row's figures, by the heading of their column. */
export type Cells = Record<string, string>;

export interface Runtime {
  /** Such as "Node 26" or "Bun". */
  readonly name: string;
  /** Whether it is the one that started the benchmark, on which the peers are measured too. */
  readonly isMain: boolean;
}

/** One row of a table in docs/5-reference/performance.md. Nothing is prepared until it is measured. */
export interface Row {
  /** The heading of the table's first column. */
  readonly table: string;
  readonly name: string;
  /** Whether it is measured on the other runtimes, as well as on the main one. */
  readonly onEveryRuntime?: boolean;
  measure(runtime: Runtime): Cells | Promise<Cells>;
}

export interface MeasuredRow extends Pick<Row, 'table' | 'name'> {
  readonly cells: Cells;
}

/** Some work, and the work that it is compared with. */
export interface Race {
  readonly baseline: Tasks[string];
  readonly work: Tasks[string];
  /** Batches work that is too quick for the clock. */
  readonly calls?: number;
}

export async function ratioOf({ baseline, work, calls }: Race): Promise<number> {
  const times = await medians({ baseline, work }, calls);
  return times.work! / times.baseline!;
}

/** A row of the table that has a column for each runtime. `over` names the baseline. */
export function optionRow(name: string, over: string, prepare: () => Race): Row {
  return {
    table: 'With options',
    name,
    onEveryRuntime: true,
    measure: async (runtime) => ({
      Over: over,
      [runtime.name]: multiple(await ratioOf(prepare())),
    }),
  };
}

export function otherRow(name: string, over: string, prepare: () => Race): Row {
  return {
    table: 'Work',
    name,
    measure: async () => ({ Over: over, Multiple: multiple(await ratioOf(prepare())) }),
  };
}

/** `prepare` makes the work for a size, which is timed for `size` and for ten times that. */
export function scalingRow(
  name: string,
  size: number,
  prepare: (size: number) => Race['work'],
): Row {
  return {
    table: 'Ten times the input',
    name,
    measure: async () => ({
      'Times the time': multiple(
        await ratioOf({ baseline: prepare(size), work: prepare(10 * size) }),
      ),
    }),
  };
}
