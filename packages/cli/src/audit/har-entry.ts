// One entry of a HAR file. Its members come from the user's file, so each may be anything.

import { parseEvents } from '@jsonum/core/stream';

interface Request {
  readonly method?: unknown;
  readonly url?: unknown;
  readonly postData?: Content;
}

interface Content {
  readonly mimeType?: unknown;
  readonly size?: unknown;
  readonly text?: unknown;
  readonly encoding?: unknown;
}

export interface Entry {
  readonly request?: Request;
  readonly response?: { readonly content?: Content };
  /** Chrome's addition. */
  readonly _webSocketMessages?: unknown;
}

export interface Body {
  readonly part: 'request' | 'response' | 'message';
  /** `undefined` if the browser did not save it. */
  readonly content: string | Buffer | undefined;
  readonly isLabelledJson: boolean;
}

const JSON_TYPE = /^[^;]*[/+-](?:json|jsonl|ndjson|jsonlines|json-seq)(?:-[\d.]+)?\s*(?:;|$)/i;
const EVENTS_TYPE = /^text\/event-stream/i;
const MAY_BE_JSON = /^\s*[[{]/;
/** The line that some servers put first, so that a body cannot run as a script. */
const SCRIPT_GUARD = /^\)]}',?\n/;

/** The method and the URL, without the parts that may be secret. */
export function originOf({ method, url }: Request): string {
  const bare = textOf(url)
    .replace(/[?#].*/s, '')
    .replace(/^([^/]*\/\/)[^/]*@/, '$1')
    .replace(/^(data:[^,]*),.*/is, '$1');
  return `${textOf(method)} ${bare}`;
}

/** The bodies that are JSON, or may be. */
export async function* bodiesOf(entry: Entry): AsyncGenerator<Body> {
  yield* bodiesIn('request', entry.request?.postData ?? {});
  yield* bodiesIn('response', entry.response?.content ?? {});
  if (!Array.isArray(entry._webSocketMessages)) return;
  for (const message of entry._webSocketMessages) {
    yield* bodiesIn('message', { text: message?.data });
  }
}

async function* bodiesIn(part: Body['part'], saved: Content): AsyncGenerator<Body> {
  const isLabelledJson = JSON_TYPE.test(textOf(saved.mimeType));
  const text = textOf(saved.text);
  if (text === '') {
    const wasSent = typeof saved.size === 'number' && saved.size > 0;
    if (isLabelledJson && wasSent) yield { part, content: undefined, isLabelledJson };
    return;
  }
  const whole = saved.encoding === 'base64' ? Buffer.from(text, 'base64') : text;
  if (EVENTS_TYPE.test(textOf(saved.mimeType))) {
    // Only each event's text is wanted, so no limit on its value may stop the search.
    const events = parseEvents(whole, {
      maxDepth: Infinity,
      maxNumberLength: Infinity,
      integers: 'string',
    });
    for await (const { text } of events) yield* bodiesIn('message', { text });
    return;
  }
  const start = String(whole.slice(0, 256));
  const guardLength = SCRIPT_GUARD.exec(start)?.[0].length ?? 0;
  if (isLabelledJson || MAY_BE_JSON.test(start.slice(guardLength))) {
    yield { part, content: whole.slice(guardLength), isLabelledJson };
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
