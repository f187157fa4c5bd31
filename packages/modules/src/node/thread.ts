// For `module.register`, which runs hooks in a thread of their own.

import { Names } from '../names.ts';
import { type Loaded, rewriteLoaded } from './hook.ts';

let calls: readonly Names[] = [];

/** Runs at each call of `jsonumIn`, with all the calls so far. */
export function initialize(data: readonly Pick<Names, 'list' | 'root'>[]): void {
  calls = data.map(({ list, root }) => new Names(list, root));
}

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return rewriteLoaded(url, await next(url, context), calls);
}
