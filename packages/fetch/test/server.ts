import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

/** Answers as the query says: with `hex` as the body, or else with a description of the request. */
export async function answer(request, response) {
  const query = new URL(request.url, 'http://127.0.0.1').searchParams;
  const sent = (await buffer(request)).toString();
  const described = JSON.stringify({ method: request.method, tag: request.headers.tag, sent });
  const body = query.has('hex') ? Buffer.from(query.get('hex'), 'hex') : Buffer.from(described);
  response.statusCode = Number(query.get('status') ?? 200);
  response.setHeader('Content-Type', query.get('type') ?? 'application/json');
  if (query.has('location')) response.setHeader('Location', query.get('location'));
  if (query.has('gzip')) return response.setHeader('Content-Encoding', 'gzip').end(gzipSync(body));
  if (!query.has('rest')) return response.end(body);

  response.write(body.subarray(0, 12));
  if (query.get('rest') === 'later') setTimeout(() => response.end(body.subarray(12)), 5);
  if (query.get('rest') === 'cut') setTimeout(() => response.socket?.end(), 50);
}
