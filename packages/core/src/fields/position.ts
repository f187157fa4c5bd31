import type { Path, Step } from '../paths/path.ts';
import type { Field } from './field.ts';

/** A position forgets its steps once it knows this many, so that no document can make it grow. */
const MAX_REMEMBERED = 256;

/**
 * A place in a document, as `fields` sees it: the number type that stands there, and the way to
 * each member. Patterns and schemas both compile to positions, each when it is first reached.
 */
export class Position {
  readonly field: Field | undefined;
  /** From this index on, the items of an array here all have one position. */
  readonly itemsAlikeFrom: number;
  private readonly follow: (step: Step) => Position | undefined;
  private readonly remembered = new Map<Step, Position | null>();

  constructor(
    field: Field | undefined,
    itemsAlikeFrom: number,
    follow: (step: Step) => Position | undefined,
  ) {
    this.field = field;
    this.itemsAlikeFrom = itemsAlikeFrom;
    this.follow = follow;
  }

  /** The position of a member. `undefined` means that no type stands there or anywhere below. */
  at(member: Step): Position | undefined {
    const step = typeof member === 'number' ? Math.min(member, this.itemsAlikeFrom) : member;
    const known = this.remembered.get(step);
    if (known !== undefined) return known ?? undefined;
    const next = this.follow(step);
    if (this.remembered.size >= MAX_REMEMBERED) this.remembered.clear();
    if (typeof step === 'number') this.remembered.set(step, next ?? null);
    else if (step.length < 64) this.remembered.set(asPropertyKey(step), next ?? null);
    return next;
  }
}

/** The engine's own copy of a key, which compares quickest and keeps no document alive. */
function asPropertyKey(key: string): string {
  return Object.keys({ [key]: 0 })[0]!;
}

export function positionAt(root: Position | undefined, path: Path): Position | undefined {
  return path.reduce((position, step) => position?.at(step), root);
}
