import { Tally } from './tally.ts';

/** All the values that one path pattern leads to, and their members. */
export class Shape {
  readonly tally: Tally = new Tally();
  /** The members that are told apart by their keys. */
  named: Map<string, Shape> | undefined;
  /** The step `*`: the items of arrays, and the members whose keys are ids. */
  star: Shape | undefined;
  /** Whether every key here counts as an id. */
  isMap = false;
  /** What `star` has stood for. */
  hasItems = false;
  hasIdKeys = false;

  /** Gives up telling the members apart. */
  makeMap(): void {
    const { named = [] } = this;
    this.isMap = true;
    this.hasIdKeys = true;
    this.named = undefined;
    for (const [, member] of named) this.#addToStar(member);
  }

  members(): Shape[] {
    return [...(this.named?.values() ?? []), ...(this.star ? [this.star] : [])];
  }

  /** Takes over all that `other` knows, and its members too, so `other` must not be used again. */
  #absorb(other: Shape): void {
    this.tally.absorb(other.tally);
    this.hasItems ||= other.hasItems;
    this.hasIdKeys ||= other.hasIdKeys;
    if (other.isMap) this.makeMap();
    if (other.star) this.#addToStar(other.star);
    for (const [key, member] of other.named ?? []) {
      if (this.isMap) this.#addToStar(member);
      else this.#addToNamed(key, member);
    }
  }

  #addToStar(member: Shape): void {
    if (this.star) this.star.#absorb(member);
    else this.star = member;
  }

  #addToNamed(key: string, member: Shape): void {
    this.named ??= new Map();
    const known = this.named.get(key);
    if (known) known.#absorb(member);
    else this.named.set(key, member);
  }
}
