// Where the JSON is in a body: all of it, each line, or the data of each event.

import { splitField } from './event-field.ts';
import { EVENT_LINE_END, JSON_LINE_END, type Line, LineSplitter } from './line-splitter.ts';
import { checkLength } from './value-length.ts';

/** Changes JSON text, but none of its line ends. */
export type Convert = (json: string) => string;

/** Takes the next text of a body, and gives all that is ready, with the JSON in it converted. */
export type Framer = (text: string, isLast: boolean) => Iterable<string>;

export type Framing = (convert: Convert, maxValueLength: number) => Framer;

/** How a body of this Content-Type holds JSON, if it does. */
export function framingOf(contentType: string): Framing | undefined {
  // A header that was sent twice comes as a list.
  const type = contentType.split(/[;,]/)[0]!.trim().toLowerCase();
  if (type === 'text/event-stream') return events;
  if (/^application\/((x-)?(ndjson|jsonl|json-?lines)|stream\+json)$/.test(type)) return lines;
  return type === 'application/json' || type.endsWith('+json') ? wholeBody : undefined;
}

export const wholeBody: Framing = (convert) => {
  let held = '';
  return (text, isLast) => {
    held += text;
    return isLast ? [convert(held)] : [];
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
    if (isLast) yield convert(splitter.unfinished);
  };
};

/** Holds an event from its first `data` line on. A comment that keeps a connection alive passes at once. */
const events: Framing = (convert, maxValueLength) => {
  const splitter = new LineSplitter(EVENT_LINE_END);
  let held: Line[] = [];
  let heldLength = 0;

  return function* (text, isLast) {
    const restOfEnding = splitter.push(text);
    const lastHeld = held.pop();
    if (lastHeld) held.push({ ...lastHeld, ending: lastHeld.ending + restOfEnding });
    else yield restOfEnding;

    for (let line = splitter.take(); line; line = splitter.take()) {
      checkLength('An event', heldLength + line.content.length, maxValueLength);
      if (line.content === '') {
        yield convertEvent(held, convert) + line.ending;
        held = [];
        heldLength = 0;
      } else if (held.length > 0 || isData(line)) {
        held.push(line);
        heldLength += line.content.length;
      } else yield line.content + line.ending;
    }
    checkLength('An event', heldLength + splitter.unfinished.length, maxValueLength);
    // The standard drops an unfinished last event, but many clients read it.
    if (isLast)
      yield convertEvent([...held, { content: splitter.unfinished, ending: '' }], convert);
  };
};

function isData(line: Line): boolean {
  return splitField(line.content)[0] === 'data';
}

function convertEvent(event: readonly Line[], convert: Convert): string {
  const values = event.filter(isData).map((line) => splitField(line.content)[1]);
  const converted = values.length > 0 ? convert(values.join('\n')).split('\n') : [];
  let index = 0;
  let text = '';
  for (const line of event) {
    const { content, ending } = line;
    if (isData(line)) {
      const prefix = content.slice(0, content.length - values[index]!.length);
      text += prefix + converted[index++] + ending;
    } else text += content + ending;
  }
  return text;
}
