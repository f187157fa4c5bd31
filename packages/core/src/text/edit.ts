import { detach } from '../detach.ts';
import { engineStringify } from '../engine.ts';
import { last } from '../objects.ts';
import type { ScanOptions, StringifyOptions } from '../options.ts';
import { formatPath, type Path, type Step } from '../paths/path.ts';
import { droppedMark, type JsonInput, toText } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { KEY } from '../scanner/tokens.ts';
import { show } from '../show.ts';
import { emptied, rearrange } from './comments.ts';
import { stringifyAt } from './fragment.ts';
import { BLANK, hasComment, hasLineBreak, readGap, withoutComments } from './gap.ts';
import { ADDED, type Extent, gapsOf, indentAt, lineBreakOf, type Spacing } from './separators.ts';
import { find, isPresent, type PathInput, type Span, scannerAt, toIndex } from './spans.ts';
import { scan, skipValue } from './walk.ts';

interface Member extends Extent {
  readonly step: Step;
  /** The colon and the white space around it. */
  readonly colon: string;
}

/** A container in the original text, which may have comments. */
interface Container {
  readonly text: string;
  readonly span: Span;
  readonly members: readonly Member[];
  readonly gaps: readonly string[];
}

/**
 * Replaces or adds the value at a path, and leaves every other character as it was.
 *
 * @param text JSON, as a string or as bytes.
 * @param path As for `get`. Missing containers are created, and an array's length appends to it.
 * @param value What `stringify` is to write there.
 * @param options Those of `stringify`, and those that say what is valid text, such as `jsonc`.
 * @throws What `parse` and `stringify` throw, and `TypeError` for a path that cannot be made.
 * @example
 * set('{ "net": 10.50 }', 'id', 5n); // '{ "net": 10.50, "id": 5 }'
 */
export function set(
  text: JsonInput,
  path: PathInput,
  value: unknown,
  options?: ScanOptions & StringifyOptions,
): string {
  return droppedMark(text) + withValue(toText(text), path, value, options);
}

function withValue(
  original: string,
  path: PathInput,
  value: unknown,
  options: StringifyOptions | undefined,
): string {
  const scanner = scan(original, options);
  const { path: target, span } = find(scanner, [path])[0]!;
  const missing = target.slice(span.path.length);
  const inList = original[span.start] === '[';
  // The text has the last word on the first new step: in `ids.1` it is an index, not a name.
  const steps = missing.map((step, at) => (at > 0 ? step : inList ? toIndex(step) : `${step}`));
  const json = stringifyAt([...span.path, ...steps], value, scanner.settings);
  if (missing.length === 0) return replaced(original, span, json);
  if (!'[{'.includes(original[span.start]!))
    throw cannotSet(span, missing, `${formatPath(span.path)} is neither an object nor an array`);

  const container = readContainer(original, scanner, span);
  const added = writeMember(container, missing, json);
  const places = [...container.members.keys(), ADDED];
  return withMembers(container, places, spacingOf(container, scanner.text), added);
}

/**
 * Removes the member at a path with its comma and its comments, and leaves every other character
 * as it was. The text is unchanged if there is no such member.
 *
 * @param text JSON, as a string or as bytes.
 * @param path As for `get`.
 * @param options Those that say what is valid text, such as `jsonc`.
 * @throws What `parse` throws for invalid text, and `TypeError` for the path of the root.
 * @example
 * remove('{ "id": 5, "net": 10.50 }', 'id'); // '{ "net": 10.50 }'
 */
export function remove(text: JsonInput, path: PathInput, options?: ScanOptions): string {
  return droppedMark(text) + without(toText(text), path, options);
}

function without(original: string, path: PathInput, options: ScanOptions | undefined): string {
  const scanner = scan(original, options);
  const found = find(scanner, [path])[0]!;
  if (!isPresent(found)) return original;
  if (!found.parent) throw new TypeError('Cannot remove the root');

  const container = readContainer(original, scanner, found.parent);
  const { span, members, gaps } = container;
  // Every duplicate of a key goes, or an earlier one would take its place.
  const step = last(found.span.path);
  const places = [...members.keys()].filter((place) => members[place]!.step !== step);
  if (places.length > 0) return withMembers(container, places, spacingOf(container, scanner.text));
  const outerGaps = gaps[0]! + last(gaps)!;
  const isBare = !gaps.some(hasComment) && !outerGaps.includes(',');
  return replaced(
    original,
    insideOf(span),
    isBare ? outerGaps : emptied(gaps, spreadOf(container)),
  );
}

function cannotSet({ path }: Span, missing: Path, reason: string): TypeError {
  return new TypeError(`Cannot set ${formatPath([...path, ...missing])}: ${reason}`);
}

function insideOf({ start, end }: Span): Extent {
  return { start: start + 1, end: end - 1 };
}

function replaced(text: string, { start, end }: Extent, piece: string): string {
  const result = text.slice(0, start) + piece + text.slice(end);
  return result.length * 2 < text.length ? detach(result) : result;
}

/** The document, with the container holding its members at these places, and perhaps a new one. */
function withMembers(
  container: Container,
  places: readonly number[],
  spacing: Spacing,
  added: string = '',
): string {
  const { text, span, members } = container;
  const gaps = rearrange(container.gaps, { places, owners: places }, spacing, spreadOf(container));
  const pieces = places.map((place, at) => {
    const member = members[place];
    return gaps[at] + (member ? text.slice(member.start, member.end) : added);
  });
  return replaced(text, insideOf(span), pieces.join('') + last(gaps));
}

/** The text of a new last member, with containers for the steps below it. */
function writeMember(container: Container, missing: Path, json: string): string {
  const { text, span, members, gaps } = container;
  const [step, ...below] = missing as [Step, ...Step[]];
  const refuse = (reason: string): Error => cannotSet(span, missing, reason);
  const isArray = text[span.start] === '[';
  if (isArray && toIndex(step) !== members.length) {
    throw refuse(
      `the next index of ${formatPath(span.path)} is ${members.length}, not ${show(step)}`,
    );
  }
  const nested = below.reduceRight<string>((inner, key) => {
    if (typeof key === 'string') return `{${engineStringify(key)}:${inner}}`;
    if (key !== 0) throw refuse(`a new array starts at index 0, not ${key}`);
    return `[${inner}]`;
  }, json);
  if (isArray) return nested;
  const colon = last(members)?.colon ?? (hasComment(gaps[0]!) ? ': ' : ':');
  return engineStringify(`${step}`) + (hasComment(colon) ? ': ' : colon) + nested;
}

/** How to lay out a container that has too few members to show it. */
function spacingOf(container: Container, blanked: string): Spacing {
  const { text, members, gaps } = container;
  const gap = gaps[0]!;
  if (members.length > 0 || !hasComment(gap))
    return { opening: '', separator: `,${withoutComments(gap, false, true)}`, closing: gap };
  const { space } = readGap(gap, false, false);
  if (!hasLineBreak(gap)) return { opening: '', separator: ',', closing: space };
  const spread = spreadOf(container);
  return rootHasTrailingComma(text, blanked)
    ? { ...spread, closing: `,${spread.closing}` }
    : spread;
}

const FIRST_INDENT = new RegExp(`\\n(${BLANK}*)[/,]`);

/** A member to a line: as far in as the first line inside the container, or else one level. */
function spreadOf({ text, span, gaps }: Container): Spacing {
  const lineBreak = lineBreakOf(text);
  const indent = indentAt(text, text.lastIndexOf('\n', span.start) + 1);
  const level = indent.includes('\t') ? '\t' : '  ';
  const opening = lineBreak + (FIRST_INDENT.exec(gaps[0]!)?.[1] ?? indent + level);
  return { opening, separator: `,${opening}`, closing: lineBreak + indent };
}

function rootHasTrailingComma(text: string, blanked: string): boolean {
  const bracket = blanked.trimEnd().length - 1;
  const lastToken = blanked.slice(0, bracket).trimEnd().length;
  return readGap(text.slice(lastToken, bracket), true, false).hasComma;
}

function readContainer(text: string, document: Scanner, span: Span): Container {
  const scanner = scannerAt(document, span);
  const members: Member[] = [];
  const depth = span.path.length;
  scanner.next();
  for (scanner.next(); scanner.path.length > depth; scanner.next()) {
    const { start, end: keyEnd } = scanner;
    let colon = '';
    if (scanner.token === KEY) {
      scanner.next();
      colon = text.slice(keyEnd, scanner.start);
    }
    skipValue(scanner);
    members.push({ step: scanner.path[depth]!, start, end: scanner.end, colon });
  }
  return { text, span, members, gaps: gapsOf(text, span, members) };
}
