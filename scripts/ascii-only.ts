import type { Rolldown } from 'tsdown';

const BEYOND_ASCII = /[^\0-\x7f]/g;
const ESCAPED_BEYOND_ASCII = /(?<!\\)(\\\\)*\\[^\0-\x7f]/;

/**
 * Writes each character beyond ASCII as an escape, so the code means the same in any encoding: a
 * classic script is decoded as its page is, which may be GBK. It runs last, since the minifier
 * turns escapes into characters. Such a character must not stand in a tagged template.
 */
export const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !/\.[cm]?js$/.test(file.fileName)) continue;
      if (ESCAPED_BEYOND_ASCII.test(file.code))
        this.error(`${file.fileName} has a backslash before a character beyond ASCII`);
      file.code = file.code.replace(
        BEYOND_ASCII,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    }
  },
};
