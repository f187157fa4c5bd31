import type { Location } from '../errors.ts';

export const BYTE_ORDER_MARK = '\uFEFF';

/** The location of a position in `text`. Only errors pay for counting lines. */
export function locate(text: string, position: number): Location {
  let line = 1;
  let lineStart = text[0] === BYTE_ORDER_MARK ? 1 : 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { position, line, column: position - lineStart + 1 };
}
