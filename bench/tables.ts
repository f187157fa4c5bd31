import type { Cells, MeasuredRow } from './rows.ts';

/** Each row's cells, by its name. */
export type Table = Map<string, Cells>;

/** The tables by their headings. A row that was measured on several runtimes has all their cells. */
export function toTables(rows: readonly MeasuredRow[]): Map<string, Table> {
  const tables = new Map<string, Table>();
  for (const { table: heading, name, cells } of rows) {
    const table: Table = tables.get(heading) ?? new Map();
    tables.set(heading, table.set(name, { ...table.get(name), ...cells }));
  }
  return tables;
}

export function toMarkdown(heading: string, table: Table): string {
  const columns = [...new Set([...table.values()].flatMap(Object.keys))];
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[|\\]/g, '\\$&')).join(' | ')} |`;
  return [
    line([heading, ...columns]),
    `|${'-|'.repeat(columns.length + 1)}`,
    ...[...table].map(([name, cells]) => line([name, ...columns.map((key) => cells[key] ?? '')])),
  ].join('\n');
}

/** Puts each table in the place of the page's table that has the same first heading. */
export function replaceTables(page: string, tables: ReadonlyMap<string, Table>): string {
  const blocks = page.split('\n\n');
  for (const [heading, table] of tables) {
    const index = blocks.findIndex((block) => block.startsWith(`| ${heading} |`));
    if (index < 0) throw new Error(`The page has no table whose first heading is ${heading}`);
    blocks[index] = toMarkdown(heading, table);
  }
  return blocks.join('\n\n');
}

/** The rows of every table on a page. */
export function readRows(page: string): MeasuredRow[] {
  const tables = page.split('\n\n').filter((block) => block.startsWith('| '));
  return tables.flatMap((block) => {
    const [header, , ...lines] = block.split('\n').map((line) => line.slice(2, -2).split(' | '));
    const [table, ...columns] = header!;
    return lines.map(([name, ...cells]) => ({
      table: table!,
      name: name!,
      cells: Object.fromEntries(columns.map((column, index) => [column, cells[index]!])),
    }));
  });
}
