import { HttpTransportType, HubConnectionBuilder, LogLevel } from '@microsoft/signalr';
import { startPeer } from './web-socket.js';

const END = '\x1e';

export default async function exchange(text) {
  const { address, connection } = await startPeer();
  const hub = new HubConnectionBuilder()
    .withUrl(`http://${address}`, {
      skipNegotiation: true,
      transport: HttpTransportType.WebSockets,
    })
    .configureLogging(LogLevel.None)
    .build();
  const received = new Promise((resolve) => hub.on('order', (order) => void resolve(order)));
  const started = hub.start();
  const peer = await connection;
  await peer.next();
  peer.send(`{}${END}{"type":1,"target":"order","arguments":[${text}]}${END}`);
  await started;

  const read = await received;
  await hub.send('save', read, read.orderId);
  let wrote;
  do wrote = await peer.next();
  while (!wrote.includes('save'));
  await hub.stop();
  return { read, wrote };
}
