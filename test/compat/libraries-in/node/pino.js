import pino from 'pino';
import build from 'pino-abstract-transport';

export default async function exchange(text) {
  const order = await new Promise((resolve) => {
    build((lines) => lines.on('data', resolve)).end(`${text}\n`);
  });

  const lines = [];
  const log = pino({ base: null, timestamp: false }, { write: (line) => lines.push(line.trim()) });
  log.info({ order });
  log.child({ order }).info('child');
  log.info(order);
  const cycle = { order };
  cycle.self = cycle;
  log.info({ cycle });
  const [nested, bound, topLevel, withCycle] = lines;
  return { read: order, wrote: [nested, bound], topLevel, withCycle };
}
