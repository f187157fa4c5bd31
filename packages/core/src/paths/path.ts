import { clip, show } from '../show.ts';

const SHOWN_LENGTH = 160;

export type Step = string | number;

/** The keys and indices that lead from the root of a document to one value. */
export type Path = readonly Step[];

/** Writes a path the way messages show it: `results[3].t`. */
export function formatPath(path: Path): string {
  let text = '';
  for (const step of path.slice(0, SHOWN_LENGTH)) {
    // A bare `$` at the start would read as the root.
    const isRootSign = step === '$' && !text;
    if (typeof step === 'string' && !isRootSign && /^[\p{L}_$][\p{L}\d_$]*$/u.test(clip(step))) {
      text += text ? `.${step}` : step;
    } else {
      text += `[${show(step)}]`;
    }
  }
  return clip(text, SHOWN_LENGTH) || 'the root';
}
