// Marking our transforms, to tell them from the user's.

const OURS = Symbol.for('jsonum.axiosTransform');

/** Marks a transform as ours, and lets it be spread into an array as well as stand in one. */
export function asTransform<T extends object>(transform: T): T & Iterable<T> {
  return Object.assign(transform, {
    [OURS]: true,
    *[Symbol.iterator](): Iterator<T> {
      yield transform;
    },
  });
}

export function isOurs(transform: object): boolean {
  return OURS in transform;
}
