import { once } from 'node:events';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { describe } from '../describe.js';

export default async function exchange(text, url) {
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  await connection.flushall();
  const orders = new Queue('orders', { connection });
  const events = new QueueEvents('orders', { connection, lastEventId: '0' });
  await orders.add('order', {}, { jobId: 'first' });
  await connection.hset('bull:orders:first', 'data', text);

  const completed = once(events, 'completed');
  const worker = new Worker('orders', async (job) => job.data, { connection });
  const [{ returnvalue }] = await completed;
  await worker.close();
  await orders.add('order', returnvalue, { jobId: 'second' });

  const read = [returnvalue, (await orders.getJob('first')).data];
  const wrote = [
    await connection.hget('bull:orders:first', 'returnvalue'),
    await connection.hget('bull:orders:second', 'data'),
  ];

  const sandboxed = new Worker('orders', new URL('./bullmq-processor.js', import.meta.url), {
    connection,
  });
  const fromSandbox = await Promise.race([
    once(sandboxed, 'completed').then(([, result]) => describe(result)),
    once(sandboxed, 'failed').then(([, error]) => error.message),
  ]);
  await sandboxed.close();
  await Promise.all([events.close(), orders.close()]);
  await connection.quit();
  return { read, wrote, fromSandbox };
}
