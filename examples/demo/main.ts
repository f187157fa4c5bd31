// Fetches an order with stock axios and with jsonum, and sends it back.

import { inspect } from 'node:util';
import { installJsonum } from '@jsonum/axios';
import { float } from '@jsonum/core';
import { getRaw } from '@jsonum/core/text';
import axios, { type AxiosInstance } from 'axios';
import { serve } from './server.ts';
import { printTable } from './table.ts';

const ORDER =
  '{"id":512281913614499841,"cursor":1262812349394000001,"amount":123456789012345678.91,"weight":1.0}';

const server = await serve(ORDER);
const stockApi = axios.create({ proxy: false });
const exactApi = installJsonum(axios.create({ proxy: false }), { fields: { weight: float() } });

/** Gives the text that the server received. */
async function send(api: AxiosInstance, order: object): Promise<string> {
  await api.put(server.url, order);
  return server.received();
}

function printFields(header: string[], keys: string[], texts: string[]): void {
  printTable(
    ['field', ...header],
    keys.map((key) => [key, ...texts.map((text) => getRaw(text, key)!)]),
  );
}

const { data: stockOrder } = await stockApi.get(server.url);
const { data: exactOrder } = await exactApi.get(server.url);
const keys = Object.keys(exactOrder);

console.log(`The server sent\n\n  ${ORDER}\n\nThe program got\n`);
printTable(
  ['field', 'stock axios', 'with jsonum'],
  keys.map((key) => [key, inspect(stockOrder[key]), inspect(exactOrder[key])]),
);

console.log('Sent back, the server received\n');
printFields(['originally', 'from stock axios', 'with jsonum'], keys, [
  ORDER,
  await send(stockApi, stockOrder),
  await send(exactApi, exactOrder),
]);

console.log(
  'The first three need no option. The weight keeps its point by fields: { weight: float() },\n' +
    `and is a plain ${typeof exactOrder.weight}. Sent back as { ...order, weight: 2 }, the server received\n`,
);
printFields(
  ['from stock axios', 'with jsonum'],
  ['id', 'weight'],
  [
    await send(stockApi, { ...stockOrder, weight: 2 }),
    await send(exactApi, { ...exactOrder, weight: 2 }),
  ],
);

console.log('To see what JSON.parse does to a file of your own: npm start -- your.json');
server.close();
