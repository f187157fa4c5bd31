import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface DemoServer {
  readonly url: string;
  /** The body of the last PUT, as it arrived. */
  received(): string;
  close(): void;
}

/** Serves one document on loopback. It never parses JSON, so it cannot change a digit. */
export async function serve(document: string): Promise<DemoServer> {
  let received = '';
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') {
      received = await text(request);
      response.writeHead(204).end();
    } else {
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(document);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    received: () => received,
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}
