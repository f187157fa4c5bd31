// `update` with a function: reads the value exactly, notes where its parts came from, and edits it.

import type { Untyped } from '../../options.ts';
import { parseText } from '../../parse/parse.ts';
import type { Scanner } from '../../scanner/scanner.ts';
import { show } from '../../show.ts';
import { isAccident } from './accidents.ts';
import { type Trace, trace } from './readings.ts';

type Edit = (value: unknown) => unknown;

/** A function with `toJSON` is a value, as it is to `stringify`. */
export function isEdit(change: unknown): change is Edit {
  return typeof change === 'function' && typeof (change as Untyped).toJSON !== 'function';
}

/** `length` counts neither `...rest` nor a parameter with a default. */
function hasParameter(edit: Edit): boolean {
  return edit.length > 0 || !/^[^(]*\(\s*\)/.test(`${edit}`);
}

export function applyEdit(
  edit: Edit,
  original: string,
  { text, settings }: Scanner,
): [value: unknown, trace: Trace] {
  const read = (): unknown => parseText(original, settings);
  const given = read();
  const traced = trace(given, text, settings);
  const items = Array.isArray(given) ? given.slice() : undefined;
  const returned = edit(given);
  if (returned === undefined) return [given, traced];
  if (typeof (returned as Untyped)?.then === 'function') {
    throw new TypeError(
      'The function given to update returned a promise; await what it needs before calling update',
    );
  }
  const call = {
    given,
    items,
    returned,
    hasParameter: hasParameter(edit),
    isContainer: /^\s*[[{]/.test(text),
    origins: traced.origins,
    settings,
    reread: read,
  };
  if (isAccident(call)) {
    throw new TypeError(
      `The function given to update returned ${show(returned)}, which would replace the whole ` +
        'document; put braces around its body, or return a copy of the value',
    );
  }
  return [returned, traced];
}
