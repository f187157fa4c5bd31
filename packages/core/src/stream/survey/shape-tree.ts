// The type for a pattern must suit every value there, also those before the first kept number. So
// a survey keeps a shape for every pattern. To stay small, it takes its widest objects for maps.

import { detach } from '../../detach.ts';
import type { Path, Step } from '../../paths/path.ts';
import { isId } from './keys.ts';
import { Shape } from './shape.ts';

/** Roughly, in bytes. */
const SHAPE_SIZE = 400;
const MAX_TREE_SIZE = 16_000_000;

export class ShapeTree {
  readonly root: Shape = new Shape();
  /** The shape at each depth of the current path. */
  readonly #trail: Shape[] = [this.root];
  /** No less than the size of the tree. */
  #size = 0;
  /** An object with more different keys than this is a map, whatever they look like. */
  #maxNames = 1000;

  /** The shape at the first `depth` steps of the path. Ask for each value of a document in turn. */
  shapeAt(path: Path, depth: number): Shape {
    const trail = this.#trail;
    let known = Math.max(depth - 1, 0);
    if (this.#size > MAX_TREE_SIZE) {
      this.#shrink();
      known = 0;
    }
    for (; known < depth; known++) trail[known + 1] = this.#member(trail[known]!, path[known]!);
    return trail[depth]!;
  }

  addKept({ tally }: Shape, literal: string): void {
    this.#size -= tally.example.length;
    tally.addKept(literal);
    this.#size += tally.example.length;
  }

  #member(parent: Shape, step: Step): Shape {
    if (typeof step === 'string' && !parent.isMap) {
      const known = parent.named?.get(step);
      if (known) return known;
      if (!isId(step)) return this.#addNamed(parent, step);
    }
    if (typeof step === 'string') parent.hasIdKeys = true;
    else parent.hasItems = true;
    parent.star ??= this.#create('');
    return parent.star;
  }

  #addNamed(parent: Shape, key: string): Shape {
    const member = this.#create(key);
    parent.named ??= new Map();
    parent.named.set(detach(key), member);
    if (parent.named.size <= this.#maxNames) return member;
    parent.makeMap();
    return parent.star!;
  }

  #create(key: string): Shape {
    this.#size += SHAPE_SIZE + key.length;
    return new Shape();
  }

  /** It ends: with no names left the tree is one chain, which the limits on nesting and numbers keep small. */
  #shrink(): void {
    for (;;) {
      this.#size = limitNames(this.root, this.#maxNames);
      if (this.#size <= MAX_TREE_SIZE * 0.75) return;
      this.#maxNames = Math.floor(this.#maxNames * 0.75);
    }
  }
}

/** Makes a map of each shape with more names than `most`, and gives the size of what is left. */
function limitNames(shape: Shape, most: number): number {
  if (shape.named && shape.named.size > most) shape.makeMap();
  let size = SHAPE_SIZE + shape.tally.example.length;
  for (const key of shape.named?.keys() ?? []) size += key.length;
  for (const member of shape.members()) size += limitNames(member, most);
  return size;
}
