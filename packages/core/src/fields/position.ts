import type { Path, Step } from '../paths/path.ts';
import type { Field } from './field.ts';

/** A position forgets its steps once it knows this many, so that no document can make it grow. */
const MAX_REMEMBERED = 256;
const LONG_KEY = 64;

/**
 * A place in a document, as `fields` sees it: the number type that stands there, and the way to
 * each member. Patterns and schemas both compile to positions, each when it is first reached.
 */
export class Position {
  readonly field: Field | undefined;
  /** From this index on, the items of an array here all have one position. */
  readonly itemsAlikeFrom: number;
  /** Set on a root whose patterns name a type that must see each literal as it was written. */
  needsSpelling = false;
  /** Set on a root whose patterns name a type of the user's own. */
  hasCustomType = false;
  /** When `ids` and `money` are off: always under `null` in `fields`, and in writing a schema's `string`. */
  ignoresNames: 'always' | 'inWriting' | undefined;
  readonly #follow: (step: Step) => Position | undefined;
  readonly #remembered = new Map<Step, Position | null>();

  /** The keys of the last object here, in order, and their positions. */
  readonly #recentKeys: string[] = [];
  readonly #recentPositions: (Position | undefined)[] = [];

  constructor(
    field: Field | undefined,
    itemsAlikeFrom: number,
    follow: (step: Step) => Position | undefined,
  ) {
    this.field = field;
    this.itemsAlikeFrom = itemsAlikeFrom;
    this.#follow = follow;
  }

  /** The position of a member. `undefined` means that no type stands there or anywhere below. */
  at(member: Step): Position | undefined {
    const step = typeof member === 'number' ? Math.min(member, this.itemsAlikeFrom) : member;
    const known = this.#remembered.get(step);
    if (known !== undefined) return known ?? undefined;
    const next = this.#follow(step);
    if (this.#remembered.size >= MAX_REMEMBERED) this.#remembered.clear();
    if (`${step}`.length < LONG_KEY) this.#remembered.set(step, next ?? null);
    return next;
  }

  /** `at`, for the key at an index of its object. Records mostly repeat their keys in order. */
  atKey(key: string, index: number): Position | undefined {
    const recentKeys = this.#recentKeys;
    const recentPositions = this.#recentPositions;
    if (index < recentKeys.length && recentKeys[index] === key) return recentPositions[index];
    const next = this.at(key);
    if (index <= recentKeys.length && index < MAX_REMEMBERED && key.length < LONG_KEY) {
      recentKeys[index] = key;
      recentPositions[index] = next;
    }
    return next;
  }
}

export function positionAt(root: Position | undefined, path: Path): Position | undefined {
  return path.reduce((position, step) => position?.at(step), root);
}
