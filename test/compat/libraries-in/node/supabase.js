import { RealtimeClient } from '@supabase/realtime-js';
import WebSocket from 'ws';
import { describe } from '../describe.js';
import { startPeer } from './web-socket.js';

const CHANGES = { event: '*', schema: 'public' };
const COLUMNS = '[{"name":"orderId","type":"int8"},{"name":"amount","type":"numeric"}]';

export default async function exchange(text) {
  const { address, connection } = await startPeer();
  const client = new RealtimeClient(`ws://${address}/realtime/v1`, {
    params: { apikey: 'dummy' },
    transport: WebSocket,
  });
  const channel = client.channel('orders');
  const heard = (type, filter) => new Promise((resolve) => channel.on(type, filter, resolve));
  const broadcast = heard('broadcast', { event: 'order' });
  const change = heard('postgres_changes', CHANGES);
  channel.subscribe();

  const peer = await connection;
  const [join, ref, topic] = JSON.parse(await peer.next());
  const response = { postgres_changes: [{ id: 1, ...CHANGES }] };
  peer.send(JSON.stringify([join, ref, topic, 'phx_reply', { status: 'ok', response }]));
  const push = (event, payload) => peer.send(`[null,null,"${topic}","${event}",${payload}]`);
  push('broadcast', `{"type":"broadcast","event":"order","payload":${text}}`);
  push(
    'postgres_changes',
    `{"ids":[1],"data":{"type":"INSERT","columns":${COLUMNS},"record":${text}}}`,
  );

  const { payload } = await broadcast;
  const row = describe((await change).new);
  await channel.send({ type: 'broadcast', event: 'saved', payload });
  const wrote = await peer.next();
  await client.removeAllChannels();
  return { read: payload, wrote, row };
}
