import { JsonLimitError, JsonNumberError, type Location } from '../errors.ts';
import { rootNamed, type Settings } from '../options.ts';
import { parseText } from '../parse/parse.ts';
import type { Path } from '../paths/path.ts';
import type { ExpansionBudget } from '../types/budget.ts';
import { TextBuffer } from './text-buffer.ts';
import { offset, type WindowScanner } from './window.ts';

/** The text of a value that is to be yielded, gathered as the window slides over it. */
export class Capture {
  /** How many containers the value is inside. */
  readonly depth: number;
  private readonly scanner: WindowScanner;
  /** Its text from earlier windows, and where it goes on in this one. */
  private readonly text = new TextBuffer();
  private start: number;
  /** Where it began, once that has left the window. */
  private origin: Location | undefined;

  /** The value starts at the scanner's current token. */
  constructor(scanner: WindowScanner, depth: number) {
    this.scanner = scanner;
    this.depth = depth;
    this.start = scanner.start;
  }

  location(): Location {
    return this.origin ?? this.scanner.locate(this.start);
  }

  lengthUpTo(end: number): number {
    return this.text.length + end - this.start;
  }

  /** Saves what the window is about to drop. */
  save(): void {
    const { scanner } = this;
    this.origin = this.location();
    this.text.add(scanner.text.slice(this.start, scanner.resumePosition()));
    this.start = 1;
  }

  /** The value, once the scanner is at its end. An error has its place in the whole input. */
  parse(budget: ExpansionBudget): unknown {
    const { scanner } = this;
    const text = this.text.take() + scanner.text.slice(this.start, scanner.end);
    try {
      return parseText(text, settingsAt(scanner.path, scanner.settings), budget);
    } catch (error) {
      const isOurs = error instanceof JsonNumberError || error instanceof JsonLimitError;
      if (!isOurs || error.position === undefined) throw error;
      const path = [...scanner.path, ...error.path];
      const location = offset(this.location(), error as Location);
      throw error instanceof JsonNumberError
        ? new JsonNumberError(error.code, error.reason, path, location)
        : new JsonLimitError(error.code, error.reason, path, location);
    }
  }
}

/** For `ids` and `money`, a value that was cut from a document has the name of its path's last key. */
function settingsAt(path: Path, settings: Settings): Settings {
  const name = settings.names && path.filter((step) => typeof step === 'string').pop();
  return name ? { ...settings, root: rootNamed(name, settings) } : settings;
}
