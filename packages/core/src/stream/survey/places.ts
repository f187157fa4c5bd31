import { escapeKey, recogniseMaps } from './findings.ts';
import type { Shape } from './shape.ts';
import type { Sign } from './signs.ts';

/** The values at one path pattern, as `ids` and `money` see them. */
export interface Place {
  readonly pattern: string;
  /** Their key, or that of the list which they are in. `undefined` where keys are ids or dates. */
  readonly name: string | undefined;
  readonly signs: ReadonlySet<Sign>;
}

export function placesOf(root: Shape): Place[] {
  recogniseMaps(root);
  const places: Place[] = [];

  /** A `*` that is a list's items in one document, and a map's entries in another, has two names. */
  function visit(shape: Shape, steps: readonly string[], names: readonly Place['name'][]): void {
    const { signs } = shape.tally;
    if (signs) for (const name of names) places.push({ pattern: steps.join('.'), name, signs });
    for (const [key, member] of shape.named ?? [])
      visit(member, [...steps, escapeKey(key, steps.length === 0)], [key]);
    if (!shape.star) return;
    const inner = new Set(shape.hasItems ? names : []);
    if (shape.hasIdKeys) inner.add(undefined);
    visit(shape.star, [...steps, '*'], [...inner]);
  }

  visit(root, [], ['']);
  return places;
}
