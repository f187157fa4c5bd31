// Whether a union leaves one member of a container open, though some branch gives it a schema.
// If so, that schema's type may not apply, and must not round.
//
// Take `anyOf: [{ properties: { n: DOUBLE } }, other]`, and the member `n`:
//
//   other                          says of `n`   so `n` is
//   { type: 'string' }             IMPOSSIBLE    a double, as only the first branch has members
//   { properties: { m: {} } }      OMITS         a double, as an `n` points to the first branch
//   { type: 'object' }             NOTHING       open: it may be a long id, and is read by value
//   { properties: { n: {} } }      ANYTHING      open too

import { type Choice, compositionOf } from './composition.ts';
import type { Documents, Node } from './documents.ts';

// What a schema says of the member. Where several schemas all apply, the highest counts.

/** It lists no members at all, as in `{}` or `{ type: 'array' }`. */
export const NOTHING = 0;
/** It lists other members only, and so has no say. */
export const OMITS = 1;
/** It allows the member to be anything. */
export const ANYTHING = 2;
/** It gives the member a schema that has no members of its own. */
export const SCALAR = 3;
export const CONTAINER = 4;
/** It gives the member a schema that may not apply. */
const PERHAPS = 5;
/** The value cannot be such a container. */
export const IMPOSSIBLE = 6;

export type Say = 0 | 1 | 2 | 3 | 4 | 5 | 6;

/** `ownSay` tells what a schema's own keywords say of the member. */
export function leavesOpen(
  outermost: Choice,
  documents: Documents,
  ownSay: (schema: Node) => Say,
): boolean {
  const seen = new Map<Choice, Say>();

  function ofSchema(schema: Node): Say {
    const { parts, choices } = compositionOf(schema, documents);
    return highest([...parts.map(ownSay), ...choices.map(ofChoice)]);
  }

  function ofChoice(choice: Choice): Say {
    if (!seen.has(choice)) {
      // A branch that leads back to this choice adds nothing to it.
      seen.set(choice, IMPOSSIBLE);
      seen.set(choice, either(choice.branches.map(ofSchema), choice.isCondition));
    }
    return seen.get(choice)!;
  }

  return ofChoice(outermost) === PERHAPS;
}

function either(all: readonly Say[], isCondition?: boolean): Say {
  const says = all.filter((say) => say !== IMPOSSIBLE);
  if (says.length === 0) return IMPOSSIBLE;
  const top = highest(says);
  if (top < SCALAR) return top === OMITS && says.includes(NOTHING) ? NOTHING : top;
  // Unlike a union's branch, `else` does not rule out a member that it omits, at this depth or below.
  const isCertain = isCondition
    ? says.every((say) => say === SCALAR)
    : !says.includes(NOTHING) && !says.includes(ANYTHING);
  return isCertain ? top : PERHAPS;
}

export function highest(says: readonly Say[]): Say {
  return says.reduce((a, b) => Math.max(a, b) as Say, NOTHING);
}
