// Where the JSON is in a body: all of it, each line, each record, or the data of each event.

import type { BodyLayout } from '../media-types.ts';
import { splitField } from './event-field.ts';
import {
  EVENT_LINE_END,
  JSON_LINE_END,
  LineSplitter,
  linesOf,
  RECORD_LINE_END,
} from './line-splitter.ts';
import { TextBuffer } from './text-buffer.ts';
import { checkLength } from './value-length.ts';

/** Changes JSON text, but none of its line ends. */
export type Convert = (json: string) => string;

/** Takes the next text of a body, and gives all that is ready, with the JSON in it converted. */
export type Framer = (text: string, isLast: boolean) => Iterable<string>;

export type Framing = (convert: Convert, maxValueLength: number) => Framer;

const wholeBody: Framing = (convert) => {
  const held = new TextBuffer();
  return (text, isLast) => {
    held.add(text);
    return isLast ? [convert(held.take())] : [];
  };
};

const lines: Framing = (convert, maxValueLength) => {
  const splitter = new LineSplitter(JSON_LINE_END);
  return function* (text, isLast) {
    splitter.push(text);
    for (let line = splitter.take(); line; line = splitter.take()) {
      checkLength('A line', line.content.length, maxValueLength);
      yield convert(line.content) + line.ending;
    }
    checkLength('A line', splitter.unfinished.length, maxValueLength);
    if (isLast) yield convert(splitter.unfinished.take());
  };
};

/** A record may span lines. It leaves with the line that closes it, since the next may be long in coming. */
const records: Framing = (convert, maxValueLength) => {
  const splitter = new LineSplitter(RECORD_LINE_END);
  const held = new TextBuffer();
  let depth = 0;

  return function* (text, isLast) {
    splitter.push(text);
    for (let line = splitter.take(); line; line = splitter.take()) {
      held.add(line.content);
      checkLength('A record', held.length, maxValueLength);
      depth = line.ending === '\n' ? Math.max(0, depth + changeOfDepth(line.content)) : 0;
      if (depth > 0) held.add(line.ending);
      else yield convert(held.take()) + line.ending;
    }
    checkLength('A record', held.length + splitter.unfinished.length, maxValueLength);
    if (isLast) yield convert(held.take() + splitter.unfinished.take());
  };
};

/** How many more containers a line of JSON opens than it closes. No string runs past a line's end. */
function changeOfDepth(line: string): number {
  let change = 0;
  let isInString = false;
  for (let at = 0; at < line.length; at++) {
    const char = line[at];
    if (char === '\\') at++;
    else if (char === '"') isInString = !isInString;
    else if (!isInString && (char === '[' || char === '{')) change++;
    else if (!isInString && (char === ']' || char === '}')) change--;
  }
  return change;
}

/** Holds an event from its first `data` line on. A comment that keeps a connection alive passes at once. */
const events: Framing = (convert, maxValueLength) => {
  const splitter = new LineSplitter(EVENT_LINE_END);
  const held = new TextBuffer();
  const checkWith = ({ length }: { length: number }): void => {
    if (length > 0) checkLength('An event', held.length + length, maxValueLength);
  };

  return function* (text, isLast) {
    const restOfEnding = splitter.push(text);
    if (held.length > 0) held.add(restOfEnding);
    else yield restOfEnding;

    for (let line = splitter.take(); line; line = splitter.take()) {
      const { content, ending } = line;
      checkWith(content);
      if (content === '') yield convertEvent(held.take(), convert) + ending;
      else if (held.length > 0 || dataOf(content) !== undefined) held.add(content + ending);
      else yield content + ending;
    }
    checkWith(splitter.unfinished);
    // The standard drops an unfinished last event, but many clients read it.
    if (isLast) yield convertEvent(held.take() + splitter.unfinished.take(), convert);
  };
};

function dataOf(line: string): string | undefined {
  const [name, value] = splitField(line);
  return name === 'data' ? value : undefined;
}

function convertEvent(event: string, convert: Convert): string {
  const text = new TextBuffer();
  for (const { content } of linesOf(event, EVENT_LINE_END)) {
    const data = dataOf(content);
    if (data !== undefined) text.add(`${data}\n`);
  }
  const converted = linesOf(convert(text.take().slice(0, -1)), JSON_LINE_END);
  for (const { content, ending } of linesOf(event, EVENT_LINE_END)) {
    const data = dataOf(content);
    const prefix = content.slice(0, content.length - (data?.length ?? 0));
    text.add(prefix + (data === undefined ? '' : converted.next().value!.content) + ending);
  }
  return text.take();
}

export const FRAMINGS: Readonly<Record<BodyLayout, Framing>> = {
  document: wholeBody,
  lines,
  records,
  events,
};

/**
 * For a body of unknown type. If it starts as a container or a number does, it is read as records,
 * which serves one document and JSON Lines alike. Any other passes as it comes.
 */
export const guessed: Framing = (convert, maxValueLength) => {
  let framer: Framer | undefined;
  return (text, isLast) => {
    const first = framer ? undefined : /\S/.exec(text)?.[0];
    if (first) framer = /[[{\d-]/.test(first) ? records(convert, maxValueLength) : (all) => [all];
    return framer ? framer(text, isLast) : [text];
  };
};
