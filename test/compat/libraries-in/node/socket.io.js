// The text goes from a bare WebSocket to the server, on to the client, and all the way back.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import WebSocket from 'ws';
import { describe } from '../describe.js';
import { messagesOf } from './web-socket.js';

export default async function exchange(text) {
  const http = createServer();
  const server = new Server(http);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${http.address().port}`;

  const read = [];
  const client = io(`http://${address}`).on('order', (order, reply) => {
    read.push(order);
    reply(order);
  });
  const [toClient] = await once(server, 'connection');
  server.on('connection', (socket) =>
    socket.on('order', async (order) => {
      read.push(order);
      socket.emit('saved', await toClient.emitWithAck('order', order));
    }),
  );

  const peer = new WebSocket(`ws://${address}/socket.io/?EIO=4&transport=websocket`);
  const next = messagesOf(peer);
  await next();
  peer.send('40');
  await next();
  peer.send(`42["order",${text}]`);
  const wrote = await next();

  client.on('file', (_, order, reply) => reply(order));
  const besideBinary = describe(await toClient.emitWithAck('file', Buffer.of(1), read[0]));
  client.close();
  peer.close();
  await server.close();
  return { read, wrote, besideBinary };
}
