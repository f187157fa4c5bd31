import { areIds } from './keys.ts';
import type { Shape } from './shape.ts';
import { type ProposedType, Tally } from './tally.ts';

/** The numbers at one path pattern that `parse` would keep. */
export interface Finding {
  /** As `fields` takes it. */
  readonly pattern: string;
  readonly count: number;
  /** One of them, as it was written. */
  readonly text: string;
  /** What `JSON.parse` makes of that one. */
  readonly native: string;
  /** The number type that takes every number which the pattern matches. */
  readonly type: ProposedType;
  /** Whether the pattern also matches values that are no numbers, which the type would refuse. */
  readonly mixed: boolean;
}

export function findingsOf(root: Shape): Finding[] {
  recogniseMaps(root);
  const findings: Finding[] = [];

  /** `matches` has each shape that the steps match, since `*` matches named members too. */
  function visit(shape: Shape, steps: readonly string[], matches: readonly Shape[]): void {
    if (shape.tally.keptCount > 0) findings.push(describe(shape, steps, matches));
    for (const [key, member] of shape.named ?? []) {
      const others = matches.flatMap((match) => memberFor(key, match) ?? []);
      visit(member, [...steps, escapeKey(key, steps.length === 0)], others);
    }
    if (shape.star) {
      const others = matches.flatMap((match) => match.members());
      visit(shape.star, [...steps, '*'], others);
    }
  }

  visit(root, [], [root]);
  return findings;
}

function memberFor(key: string, shape: Shape): Shape | undefined {
  return shape.isMap ? shape.star : shape.named?.get(key);
}

function describe({ tally }: Shape, steps: readonly string[], matches: readonly Shape[]): Finding {
  const all = new Tally();
  for (const match of matches) all.absorb(match.tally);
  return {
    pattern: steps.join('.'),
    count: tally.keptCount,
    text: tally.example,
    native: `${Number(tally.example)}`,
    type: all.type,
    mixed: all.hasNonNumbers,
  };
}

export function escapeKey(key: string, isFirst: boolean): string {
  return isFirst && key === '$' ? '\\$' : key.replace(/[\\.*[]/g, '\\$&');
}

/** Some maps show only once all their keys are known. Their entries must be of one kind. */
export function recogniseMaps(shape: Shape): void {
  if (shape.named && areIds([...shape.named.keys()])) {
    const tallies = shape.members().map(({ tally }) => tally);
    const isMixed =
      tallies.some((tally) => tally.hasNumbers) && tallies.some((tally) => tally.hasNonNumbers);
    if (!isMixed) shape.makeMap();
  }
  for (const member of shape.members()) recogniseMaps(member);
}
