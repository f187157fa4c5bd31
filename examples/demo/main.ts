// Fetches an order with stock axios and with jsonum, and sends it back.

import { inspect } from 'node:util';
import { installJsonum } from '@jsonum/axios';
import { getRaw } from '@jsonum/core/text';
import axios, { type AxiosInstance } from 'axios';
import { serve } from './server.ts';
import { printTable } from './table.ts';

const ORDER = '{"orderId":1874523698741256201,"parentId":0,"amount":90071992547409.93}';

const server = await serve(ORDER);
const newApi = (): AxiosInstance => axios.create({ proxy: false });

/** What the program holds, and the text that the server receives when that is saved. */
async function loadAndSave(api: AxiosInstance): Promise<[Record<string, unknown>, string]> {
  const { data } = await api.get(server.url);
  await api.put(server.url, data);
  return [data, server.received()];
}

async function show(title: string, api: AxiosInstance): Promise<void> {
  const [order, saved] = await loadAndSave(api);
  console.log(`${title}\n`);
  printTable(
    ['field', 'the program holds', 'the server gets back', ''],
    Object.entries(order).map(([key, value]) => {
      const literal = getRaw(saved, key)!;
      return [key, inspect(value), literal, literal === getRaw(ORDER, key) ? 'same' : 'CHANGED'];
    }),
  );
}

console.log(`The server sends\n\n  ${ORDER}\n`);
await show(
  "With installJsonum(api, { ids: true, money: ['amount'] })",
  installJsonum(newApi(), { ids: true, money: ['amount'] }),
);
await show('With axios alone', newApi());
await show('With installJsonum(api), for code that can take a bigint', installJsonum(newApi()));

console.log('To see what JSON.parse does to a file of your own: npm start -- your.json');
server.close();
