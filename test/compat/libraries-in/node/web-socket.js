import { on, once } from 'node:events';
import { WebSocketServer } from 'ws';

/** A function that gives the socket's next message, as text. */
export function messagesOf(socket) {
  const messages = on(socket, 'message');
  return async () => String((await messages.next()).value[0]);
}

/** A loopback server for one client. It handles text only, as a peer in another language would. */
export async function startPeer() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const connection = once(server, 'connection').then(([socket]) => {
    server.close();
    return { send: (text) => socket.send(text), next: messagesOf(socket) };
  });
  return { address: `127.0.0.1:${server.address().port}`, connection };
}
