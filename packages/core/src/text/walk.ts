import { last } from '../objects.ts';
import { compile, DEFAULTS, type JsonumOptions } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { blankComments } from '../scanner/comments.ts';
import { type JsonInput, toText } from '../scanner/decode.ts';
import { leap } from '../scanner/leap.ts';
import { Scanner } from '../scanner/scanner.ts';
import { ARRAY, KEY, OBJECT_END } from '../scanner/tokens.ts';

/**
 * Under `jsonc` the scanner's text has spaces for comments and trailing commas. Its positions hold
 * for the original too, which a tool that gives text back has to copy from.
 */
export function scan(input: JsonInput, options: JsonumOptions | undefined): Scanner {
  // As in `parse`, the index that `map` passes is no options object.
  const settings =
    options === undefined || typeof options === 'number' ? DEFAULTS : compile(options);
  const text = toText(input);
  return new Scanner(settings.jsonc ? blankComments(text) : text, settings);
}

/** Moves to the last token of the value that the current token starts, checking all of it. */
export function skipValue(scanner: Scanner): void {
  if (scanner.token > ARRAY) return;
  const depth = scanner.path.length;
  while (scanner.path.length >= depth) {
    leap(scanner);
    scanner.next();
  }
}

/** How `fold` reduces a document. `Guide` says what is wanted at and below one value. */
export interface Folder<Guide, Result> {
  follow(guide: Guide, step: Step): Guide;
  /** Whether to go through the members of the container just opened. */
  enters(guide: Guide): boolean;
  /** The result for a value that is not entered. It must leave the scanner at the value's end. */
  read(guide: Guide): Result | undefined;
  /** The result for a container that has just closed, from those of its members that have one. */
  join(members: Map<Step, Result>, start: number): Result | undefined;
}

interface Frame<Guide, Result> {
  readonly guide: Guide;
  readonly start: number;
  readonly members: Map<Step, Result>;
}

/** Reduces a whole document from the leaves up. Of duplicate keys the last counts, as in `parse`. */
export function fold<Guide, Result>(
  scanner: Scanner,
  rootGuide: Guide,
  folder: Folder<Guide, Result>,
): Result | undefined {
  const { path } = scanner;
  const frames: Frame<Guide, Result>[] = [];
  for (;;) {
    const token = scanner.next();
    if (token === KEY) continue;
    let result: Result | undefined;
    if (token >= OBJECT_END) {
      const { members, start } = frames.pop()!;
      result = folder.join(members, start);
    } else {
      const top = frames.length - 1;
      const guide = top < 0 ? rootGuide : folder.follow(frames[top]!.guide, path[top]!);
      if (token <= ARRAY && folder.enters(guide)) {
        frames.push({ guide, start: scanner.start, members: new Map() });
        continue;
      }
      result = folder.read(guide);
    }

    const members = last(frames)?.members;
    if (!members) {
      scanner.next();
      return result;
    }
    if (result !== undefined) members.set(last(path)!, result);
    else if (members.size > 0) members.delete(last(path)!);
  }
}
