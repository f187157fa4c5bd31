import type { WriteStream } from 'node:tty';

/** Control characters, line separators, and the marks that reorder or hide text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;

/**
 * Makes text from the input safe for a terminal, and keeps it on one line. The escapes are those of
 * JSON and JavaScript, so a string literal in the text keeps its value.
 */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33 };

/** Styles text that is bound for `stream`, if that is a terminal which shows colour. */
export function styled(stream: WriteStream, style: keyof typeof STYLES, text: string): string {
  return stream.isTTY && stream.hasColors() ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Writes one line to standard error. The message may hold text from the input. */
export function printWarning(message: string): void {
  process.stderr.write(`${styled(process.stderr, 'yellow', 'warning:')} ${printable(message)}\n`);
}

/** Writes one line to standard error. The message may hold text from the input. */
export function printError(message: string): void {
  process.stderr.write(`${styled(process.stderr, 'red', 'error:')} ${printable(message)}\n`);
}

const MOST_NAMES_SHOWN = 4;

/** The first few of some names, and how many more there are. */
export function listOf(all: readonly string[]): string {
  const names = Array.from(new Set(all));
  const shown = names.slice(0, MOST_NAMES_SHOWN).join(', ');
  const rest = names.length - MOST_NAMES_SHOWN;
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}
