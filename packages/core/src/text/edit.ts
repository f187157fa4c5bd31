import { detach } from '../detach.ts';
import { engineStringify } from '../engine.ts';
import { last } from '../objects.ts';
import type { ScanOptions, StringifyOptions } from '../options.ts';
import { formatPath, type Path, type Step } from '../paths/path.ts';
import type { JsonInput } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { KEY } from '../scanner/tokens.ts';
import { show } from '../show.ts';
import { stringifyAt } from './fragment.ts';
import { ADDED, type Extent, separators } from './layout.ts';
import { findSpans, type PathInput, type Span, scannerAt, toIndex, toPath } from './spans.ts';
import { scan, skipValue } from './walk.ts';

interface Member extends Extent {
  readonly step: Step;
  /** The colon and the white space around it. */
  readonly colon: string;
}

/** Replaces or adds the value at a path, and leaves every other character as it was. */
export function set(
  text: JsonInput,
  path: PathInput,
  value: unknown,
  options?: ScanOptions & StringifyOptions,
): string {
  const scanner = scan(text, options);
  const target = toPath(path);
  const span = findSpans(scanner, [target])[0]!;
  const missing = target.slice(span.path.length);
  const json = stringifyAt([...span.path, ...missing], value, scanner.settings);
  if (missing.length > 0) return addMember(scanner, span, missing, json);
  return replaced(scanner.text, span.start, span.end, json);
}

/** Removes the member at a path with its comma, and leaves every other character as it was. */
export function remove(text: JsonInput, path: PathInput, options?: ScanOptions): string {
  const scanner = scan(text, options);
  const source = scanner.text;
  const target = toPath(path);
  if (target.length === 0) throw new TypeError('Cannot remove the root');
  const [span, parent] = findSpans(scanner, [target, target.slice(0, -1)]) as [Span, Span];
  if (span.path.length < target.length) return source;

  // Every duplicate of a key goes, or an earlier one would take its place.
  const members = listMembers(scanner, parent);
  const places = [...members.keys()].filter((place) => members[place]!.step !== last(span.path));
  const kept = separators(source, members, places, '')
    .map((separator, index) => {
      const { start, end } = members[places[index]!]!;
      return separator + source.slice(start, end);
    })
    .join('');
  return replaced(source, members[0]!.start, last(members)!.end, kept);
}

function replaced(text: string, start: number, end: number, piece: string): string {
  const result = text.slice(0, start) + piece + text.slice(end);
  return result.length * 2 < text.length ? detach(result) : result;
}

/** Appends a member in the layout of the one before it, with containers for the steps below it. */
function addMember(scanner: Scanner, parent: Span, missing: Path, json: string): string {
  const { text } = scanner;
  const [step, ...below] = missing as [Step, ...Step[]];
  const refuse = (reason: string): Error =>
    new TypeError(`Cannot set ${formatPath([...parent.path, ...missing])}: ${reason}`);
  const isArray = text[parent.start] === '[';
  if (!isArray && text[parent.start] !== '{') {
    throw refuse(`${formatPath(parent.path)} is neither an object nor an array`);
  }
  const members = listMembers(scanner, parent);
  if (isArray && toIndex(step) !== members.length) {
    throw refuse(
      `the next index of ${formatPath(parent.path)} is ${members.length}, not ${show(step)}`,
    );
  }
  const nested = below.reduceRight<string>((inner, key) => {
    if (typeof key === 'string') return `{${engineStringify(key)}:${inner}}`;
    if (key !== 0) throw refuse(`a new array starts at index 0, not ${key}`);
    return `[${inner}]`;
  }, json);

  const previous = last(members);
  const key = isArray ? '' : engineStringify(`${step}`) + (previous?.colon ?? ':');
  const opening = previous && text.slice(parent.start + 1, members[0]!.start);
  const separator = previous
    ? separators(text, members, [members.length - 1, ADDED], `,${opening}`)[1]
    : '';
  const at = previous?.end ?? parent.start + 1;
  return replaced(text, at, at, separator + key + nested);
}

function listMembers(document: Scanner, container: Span): Member[] {
  const scanner = scannerAt(document, container);
  const members: Member[] = [];
  const depth = container.path.length;
  scanner.next();
  for (scanner.next(); scanner.path.length > depth; scanner.next()) {
    const { start, end: keyEnd } = scanner;
    let colon = '';
    if (scanner.token === KEY) {
      scanner.next();
      colon = scanner.text.slice(keyEnd, scanner.start);
    }
    skipValue(scanner);
    members.push({ step: scanner.path[depth]!, start, end: scanner.end, colon });
  }
  return members;
}
