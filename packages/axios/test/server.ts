import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import axios from 'axios';
import { afterAll } from 'vitest';

/** Answers with the `body`, `status` and `location` of the query, or else with the body it was sent. */
export async function startServer() {
  const requests = [];
  const statuses = [];
  const server = createServer(async (request, response) => {
    const query = new URL(request.url, 'http://127.0.0.1').searchParams;
    const body = (await buffer(request)).toString();
    requests.push({ url: request.url, type: request.headers['content-type'], body });
    response.statusCode = statuses.shift() ?? Number(query.get('status') ?? 200);
    if (query.has('location')) response.setHeader('Location', query.get('location'));
    response.end(query.get('body') ?? body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return {
    config: { baseURL: `http://127.0.0.1:${server.address().port}`, proxy: false },
    requests,
    statuses,
  };
}

const [major, minor] = axios.VERSION.split('.').map(Number);

/** axios 0.x cannot choose an adapter by name, and `fetch` came with 1.7. */
export const ADAPTERS =
  major === 0
    ? [['http', {}]]
    : (minor < 7 ? ['http'] : ['http', 'fetch']).map((adapter) => [adapter, { adapter }]);

export const reply = (body, status = 200) => `/?${new URLSearchParams({ body, status })}`;

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The request succeeded')),
    (error) => error,
  );
