import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

/** By the `watch` of its query, a promise that a reply's connection has closed. */
const closings = new Map();

/** Answers as the query says: with `hex` as the body, or else with a description of the request. */
export async function answer(request, response) {
  const query = new URL(request.url, 'http://127.0.0.1').searchParams;
  if (query.has('watch')) closings.set(query.get('watch'), once(response, 'close'));
  if (query.has('closed')) await closings.get(query.get('closed'));
  const sent = await buffer(request).then(String, () => 'cut off');
  const { tag, referer, 'content-type': type } = request.headers;
  const described = JSON.stringify({ method: request.method, tag, type, referer, sent });
  const body = query.has('hex') ? Buffer.from(query.get('hex'), 'hex') : Buffer.from(described);
  response.statusCode = Number(query.get('status') ?? 200);
  response.setHeader('Content-Type', query.get('type') ?? 'application/json');
  if (query.has('location')) response.setHeader('Location', query.get('location'));
  for (const header of query.getAll('header')) response.appendHeader(...header.split(': '));
  if (query.has('gzip')) return response.setHeader('Content-Encoding', 'gzip').end(gzipSync(body));
  if (!query.has('rest')) return response.end(body);

  const first = Number(query.get('first') ?? 12);
  response.write(body.subarray(0, first));
  if (query.get('rest') === 'later') setTimeout(() => response.end(body.subarray(first)), 5);
  if (query.get('rest') === 'cut') setTimeout(() => response.socket?.end(), 50);
}
