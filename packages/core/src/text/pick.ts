import { engineStringify } from '../engine.ts';
import type { ScanOptions } from '../options.ts';
import { advance, compilePatterns, firstMatch, type Progress } from '../paths/pattern.ts';
import type { JsonInput } from '../scanner/decode.ts';
import { show } from '../show.ts';
import { layOutValue } from './format.ts';
import { fold, scan, skipValue } from './walk.ts';

/**
 * A minified document that holds only the values at matching paths. Arrays close up.
 *
 * @param text JSON, as a string or as bytes.
 * @param patterns One or several, written as in `fields`.
 * @param options Those that say what is valid text. Under `jsonc` too, the result is standard JSON.
 * @throws What `parse` throws for invalid text.
 * @example
 * pick('{"a":[{"id":1.0,"n":2}]}', 'a[*].id'); // '{"a":[{"id":1.0}]}'
 */
export function pick(
  text: JsonInput,
  patterns: string | readonly string[],
  options?: ScanOptions,
): string {
  const entries = [patterns].flat().map((pattern) => {
    if (typeof pattern !== 'string')
      throw new TypeError(`Expected a pattern as dotted text, found ${show(pattern)}`);
    return [pattern, null] as const;
  });
  const scanner = scan(text, options);

  const picked = fold<Progress<null> | undefined, string>(scanner, compilePatterns(entries), {
    follow: advance,
    enters: (progress) => !!progress && !firstMatch(progress),
    read(progress) {
      if (firstMatch(progress)) return layOutValue(scanner);
      skipValue(scanner);
      return undefined;
    },
    join(members, start) {
      if (members.size === 0 && scanner.path.length > 0) return undefined;
      if (scanner.text[start] === '[') return `[${[...members.values()].join(',')}]`;
      return `{${Array.from(members, ([key, value]) => `${engineStringify(key)}:${value}`).join(',')}}`;
    },
  });
  return picked ?? 'null';
}
