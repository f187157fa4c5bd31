import { printable, styled } from '../terminal.ts';
import type { Audit, Finding, Source } from './audit-file.ts';

const MAX_NUMBER_WIDTH = 40;
/** A longer pattern pushes out its own row alone. */
const MAX_COLUMN_WIDTH = 80;
const MAX_NAMES_SHOWN = 3;

export function jsonReport(audits: readonly Audit[]): string {
  const findings = audits
    .flatMap(({ sources }) => sources)
    .flatMap(({ name, findings }) =>
      findings.map(({ mixed, ...finding }) => ({
        source: name,
        ...finding,
        ...(mixed && { mixed }),
      })),
    );
  return textOf(JSON.stringify({ findings }, null, 2).split('\n').map(printable));
}

export function textReport({ name, sources, failure }: Audit): string {
  if (sources.length > 0) return groupByFields(sources).map(section).join('');
  return failure ? '' : `${printable(name)}: no number is at risk\n`;
}

/** A HAR file has a source for each of `/users/1`, `/users/2` and so on. They are shown as one. */
function groupByFields(sources: readonly Source[]): Source[][] {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const fields = source.findings.map(fieldLine).join('\n');
    if (!groups.get(fields)?.push(source)) groups.set(fields, [source]);
  }
  return [...groups.values()];
}

function section(group: readonly Source[]): string {
  const findings = group[0]!.findings.map((finding, index) => ({
    ...finding,
    count: sum(group.map((source) => source.findings[index]!.count)),
  }));
  const [header, ...rows] = table([
    ['pattern', 'count', 'example', 'JSON.parse gives'],
    ...findings.map(({ pattern, count, text, native }) => [
      printable(pattern) || '(root)',
      showCount(count),
      clip(text),
      // Such an integer is kept all the same, since its neighbours do change.
      native === text ? 'the same, by chance' : native,
    ]),
  ]);
  return textOf([
    styled(process.stdout, 'bold', heading(group, sum(findings.map(({ count }) => count)))),
    styled(process.stdout, 'dim', header!),
    ...rows,
    'const fields = {',
    ...findings.map(fieldLine),
    '};',
    '',
  ]);
}

function heading(group: readonly Source[], total: number): string {
  const names = group.slice(0, MAX_NAMES_SHOWN).map(({ name }) => printable(name));
  if (group.length > names.length) names.push(`and ${showCount(group.length - names.length)} more`);
  return `${names.join(', ')}: ${showCount(total)} ${total === 1 ? 'number' : 'numbers'} at risk`;
}

function fieldLine({ pattern, type, mixed }: Finding): string {
  const key = keyInCode(pattern);
  return mixed
    ? `  // ${key} also holds values that are not numbers, so it takes no type`
    : `  ${key}: ${type}(),`;
}

function keyInCode(pattern: string): string {
  const literal = printable(`'${pattern.replace(/[\\']/g, '\\$&')}'`);
  // Unless it is computed, this key sets the object's prototype.
  return pattern === '__proto__' ? `[${literal}]` : literal;
}

function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((widest, row) => {
      const { length } = row[column]!;
      return length > MAX_COLUMN_WIDTH ? widest : Math.max(widest, length);
    }, 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')}`.trimEnd(),
  );
}

function clip(literal: string): string {
  return literal.length > MAX_NUMBER_WIDTH ? `${literal.slice(0, MAX_NUMBER_WIDTH - 1)}…` : literal;
}

function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

function textOf(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
