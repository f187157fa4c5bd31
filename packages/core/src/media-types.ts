/**
 * Where a body has its JSON: it is one document, or there is one in each line, in each record of a
 * JSON text sequence (RFC 7464), or in the data of each server-sent event.
 */
export type BodyLayout = 'document' | 'lines' | 'records' | 'events';

/** The first match wins, since `stream+json` is no document. */
const LAYOUTS: readonly (readonly [RegExp, BodyLayout])[] = [
  [/^text\/event-stream$/, 'events'],
  [/[/+]json-seq$/, 'records'],
  [/[/+](x-)?(ndjson|jsonl|json-?lines|json-stream)$|\/stream\+json$/, 'lines'],
  [/[/+](x-)?json$|\/x-amz-json-[\d.]+$/, 'document'],
];

/** How a body of this media type or Content-Type holds JSON, if it does. */
export function layoutOf(contentType: string): BodyLayout | undefined {
  // A header that was sent twice comes as a list.
  const type = contentType.split(/[;,]/)[0]!.trim().toLowerCase();
  return LAYOUTS.find(([pattern]) => pattern.test(type))?.[1];
}
