import { JsonNumber, type Path } from '@jsonum/core';
import { getMany, tokens } from '@jsonum/core/text';

const MAX_ROWS = 20;
const MAX_CELL_LENGTH = 60;

/** One number of a document, and what stands in its place in each copy. */
export interface Row {
  readonly path: Path;
  readonly served: string;
  readonly copies: readonly string[];
}

export function compareNumbers(document: string, copies: readonly string[]): Row[] {
  const numbers = [...tokens(document)].filter(({ type }) => type === 'number');
  // Of a repeated key only the last counts, and that may be no number at all.
  const paths = [...new Map(numbers.map(({ path }) => [JSON.stringify(path), path])).values()];
  const [served, ...copied] = [document, ...copies].map((text) =>
    getMany(text || 'null', paths, { keep: 'all', integers: 'JsonNumber' }),
  );
  return paths.flatMap((path, index) =>
    served![index] instanceof JsonNumber
      ? [
          {
            path,
            served: `${served![index]}`,
            copies: copied.map((values) => `${values[index] ?? null}`),
          },
        ]
      : [],
  );
}

export function hasSameValue(served: string, copy: string): boolean {
  return copy !== 'null' && new JsonNumber(served).equals(new JsonNumber(copy));
}

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, ...rows.slice(0, MAX_ROWS)].map((cells) =>
    cells.map((cell) =>
      cell.length > MAX_CELL_LENGTH ? `${cell.slice(0, MAX_CELL_LENGTH)}…` : cell,
    ),
  );
  const widths = header.map((_, column) =>
    Math.max(...lines.map((cells) => cells[column]!.length)),
  );
  for (const cells of lines) {
    console.log(
      `  ${cells
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('   ')
        .trimEnd()}`,
    );
  }
  if (rows.length > MAX_ROWS) console.log(`  … and ${count(rows.length - MAX_ROWS)} more`);
  console.log();
}

export function count(amount: number): string {
  return amount.toLocaleString('en-US');
}

/** Keys come from the user's file, so anything unusual in them is escaped. */
export function showPath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\p{L}_][\p{L}\d_]*$/u.test(step)
      ? `.${step}`
      : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '') || '(root)';
}
