// npm start [-- file.json]: fetches a document with stock axios and with jsonum, and sends it back.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { installJsonum } from '@jsonum/axios';
import { float } from '@jsonum/core';
import { getRaw } from '@jsonum/core/text';
import axios, { type AxiosInstance } from 'axios';
import { compareNumbers, count, hasSameValue, printTable, showPath } from './report.ts';
import { type DemoServer, serve } from './server.ts';

const ORDER =
  '{"id":512281913614499841,"cursor":1262812349394000001,"amount":123456789012345678.91,"weight":1.0}';

function readDocument(file: string): string {
  try {
    // npm runs scripts from the root, and says where the command was typed.
    return getRaw(readFileSync(resolve(process.env.INIT_CWD ?? '.', file)), '')!;
  } catch (error) {
    console.error(`Cannot use ${file}: ${(error as Error).message}`);
    process.exit(1);
  }
}

async function roundTrip(
  api: AxiosInstance,
  server: DemoServer,
): Promise<[fetched: Record<string, unknown>, received: string]> {
  const { data } = await api.get(server.url, { proxy: false });
  return [data, await send(api, server, data)];
}

/** Gives the text that the server received. */
async function send(api: AxiosInstance, server: DemoServer, data: unknown): Promise<string> {
  await api.put(server.url, data, {
    proxy: false,
    headers: { 'Content-Type': 'application/json' },
  });
  return server.received();
}

const [file] = process.argv.slice(2);
const document = file === undefined ? ORDER : readDocument(file);
const server = await serve(document);
const stockApi = axios.create();
const exactApi = installJsonum(
  axios.create(),
  file === undefined ? { fields: { weight: float() } } : { keep: 'spelling' },
);
const [stockData, stockText] = await roundTrip(stockApi, server);
const [exactData, exactText] = await roundTrip(exactApi, server);

if (file === undefined) {
  console.log(`The server sent\n\n  ${ORDER}\n\nThe program got\n`);
  printTable(
    ['field', 'stock axios', 'with jsonum'],
    Object.keys(exactData).map((key) => [key, inspect(stockData[key]), inspect(exactData[key])]),
  );
}

const rows = compareNumbers(document, [stockText, exactText]);
const respelt = rows.filter(({ served, copies: [stock] }) => stock !== served);
const changed = respelt.filter(({ served, copies: [stock] }) => !hasSameValue(served, stock!));
if (changed.length > 0) {
  console.log('Sent back, the server received\n');
  printTable(
    ['field', 'originally', 'from stock axios', 'with jsonum'],
    changed.map(({ path, served, copies }) => [showPath(path), served, ...copies]),
  );
}

console.log(
  `Of ${count(rows.length)} numbers, stock axios changed the value of ${count(changed.length)} ` +
    `and the spelling of ${count(respelt.length - changed.length)} more.`,
);
const unsafe = rows.filter(
  ({ served }) => /^-?\d+$/.test(served) && !Number.isSafeInteger(Number(served)),
);
if (unsafe.length > 0)
  console.log(
    `It held ${count(unsafe.length)} integers beyond 2^53 as doubles, where id + 1 is not exact.`,
  );

const lost = rows.filter(({ served, copies: [, exact] }) => exact !== served).length;
console.log(
  lost === 0
    ? 'With jsonum the server received the same digits for all of them.'
    : `${count(lost)} did not return: axios drops the keys __proto__, constructor and prototype.`,
);

if (file === undefined) {
  const stockEdit = await send(stockApi, server, { ...stockData, weight: 2 });
  const exactEdit = await send(exactApi, server, { ...exactData, weight: 2 });
  console.log(
    `\nUnder fields: { weight: float() }, the weight is a plain ${typeof exactData.weight}.\n` +
      'Sent back as { ...order, weight: 2 }, the server received\n',
  );
  printTable(
    ['field', 'from stock axios', 'with jsonum'],
    ['id', 'weight'].map((key) => [key, getRaw(stockEdit, key)!, getRaw(exactEdit, key)!]),
  );
}

server.close();
process.exitCode = lost === 0 ? 0 : 1;
