// One entry of a HAR file. Its members come from the user's file, so each may be anything.

import { layoutOf } from '@jsonum/core/internal/command';
import { parseEvents } from '@jsonum/core/stream';

interface Request {
  readonly method?: unknown;
  readonly url?: unknown;
  readonly headers?: unknown;
  readonly bodySize?: unknown;
  readonly postData?: Content;
}

interface Content {
  readonly mimeType?: unknown;
  readonly size?: unknown;
  readonly text?: unknown;
  readonly encoding?: unknown;
  /** Playwright's additions, for a body that it saved in a file of its own. */
  readonly _file?: unknown;
  readonly _sha1?: unknown;
}

export interface Entry {
  readonly request?: Request;
  readonly response?: { readonly content?: Content };
  /** Chrome's additions. */
  readonly _eventSourceMessages?: unknown;
  readonly _webSocketMessages?: unknown;
}

export interface Body {
  readonly part: 'request' | 'response' | 'message';
  /** `undefined` if the browser did not save it. */
  readonly content: string | Buffer | undefined;
  readonly isLabelledJson: boolean;
}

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
  const response = entry.response?.content ?? {};
  // Where the response's text was saved, it has the same events.
  const events = textOf(response.text) === '' ? listIn(entry._eventSourceMessages) : [];
  yield* bodiesIn('request', contentOf(entry.request ?? {}));
  if (events.length === 0) yield* bodiesIn('response', response);
  const messages = [
    ...events.map((event) => event?.data),
    ...listIn(entry._webSocketMessages).flatMap((message) => documentsIn(textOf(message?.data))),
  ];
  for (const text of messages) yield* bodiesIn('message', { text });
}

/** SignalR ends each document with U+001E. socket.io puts a header first: `42/chat,7["event"]`. */
function documentsIn(message: string): string[] {
  return message.replace(/^\d+-?(?:\/[^,]*,)?\d*/, '').split('\x1e');
}

/** A browser leaves `postData` out for a body that is large or a `Blob`. */
function contentOf({ postData, headers, bodySize }: Request): Content {
  const header = listIn(headers).find((one) => /^content-type$/i.test(textOf(one?.name)));
  return { ...postData, mimeType: postData?.mimeType || header?.value, size: bodySize };
}

async function* bodiesIn(part: Body['part'], saved: Content): AsyncGenerator<Body> {
  const layout = layoutOf(textOf(saved.mimeType));
  const isLabelledJson = layout !== undefined;
  const text = textOf(saved.text);
  if (text === '') {
    const isElsewhere = !!(saved._file ?? saved._sha1);
    const wasSent =
      isElsewhere || layout === 'events' || (typeof saved.size === 'number' && saved.size > 0);
    const mayBeJson =
      isLabelledJson || (isElsewhere && /^text\/plain/i.test(textOf(saved.mimeType)));
    if (mayBeJson && wasSent) yield { part, content: undefined, isLabelledJson };
    return;
  }
  const whole = saved.encoding === 'base64' ? Buffer.from(text, 'base64') : text;
  if (layout === 'events') {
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

function listIn(value: unknown): readonly (Readonly<Record<string, unknown>> | null)[] {
  return Array.isArray(value) ? value : [];
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
