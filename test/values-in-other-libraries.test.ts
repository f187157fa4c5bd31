// What other libraries do with a bigint and a JsonNumber, and the remedies, as docs/1-start/choosing.md says.

import { decimal, float, isJsonNumber, JsonNumber, parse, stringify } from '@jsonum/core';
import { configureStore, isPlain } from '@reduxjs/toolkit';
import { QueryClient } from '@tanstack/query-core';
import Big from 'big.js';
import camelcaseKeys from 'camelcase-keys';
import Decimal from 'decimal.js';
import qs from 'qs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

const ID = '512281913614499841';
const AVERAGE = '3.3333333333333333';
const TEXT = `{"id":${ID},"average":${AVERAGE}}`;
const data = parse(TEXT);
const { id, average } = data;

const captureErrors = () => vi.spyOn(console, 'error').mockImplementation(() => {});
afterEach(() => vi.restoreAllMocks());

test('which literals change type', () => {
  const plain = '[42,1.0,10.50,43.418052999999986,1.73E+18,1700000000000000]';
  expect(parse(plain)).toStrictEqual(JSON.parse(plain));
  expect(parse(`[${AVERAGE},12345678901234567890.5,1e400]`).every(isJsonNumber)).toBe(true);
});

test.each([
  [{ integers: 'string' }, ID, `"${ID}"`],
  [{ integers: 'number' }, ID, '512281913614499840'],
  [{ decimals: 'string' }, AVERAGE, `"${AVERAGE}"`],
  [{ decimals: 'number' }, AVERAGE, '3.3333333333333335'],
])('%j sends %s back as %s', (options, text, sent) => {
  expect(stringify(parse(text, options))).toBe(sent);
});

test('React 19 renders both as children, with no warning, and rounds an attribute', () => {
  const errors = captureErrors();
  const render = (...args) => renderToStaticMarkup(createElement('b', ...args));
  expect(render(null, average)).toBe(`<b>${AVERAGE}</b>`);
  expect(render(null, id, ' ', average)).toBe(`<b>${ID} ${AVERAGE}</b>`);
  expect(render(null, [average, average])).toBe(`<b>${AVERAGE}${AVERAGE}</b>`);
  expect(errors).not.toHaveBeenCalled();
  expect(render({ title: average })).toBe('<b title="3.3333333333333335"></b>');
  expect(render({ title: String(average) })).toBe(`<b title="${AVERAGE}"></b>`);
});

test('Vue renders both as text, drops an attribute and throws on an object', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const render = (template) => renderToString(createSSRApp({ template, data: () => ({ data }) }));
  expect(await render('<b>{{ data.id }} {{ data.average }}</b>')).toBe(`<b>${ID} ${AVERAGE}</b>`);
  expect(await render('<b :title="data.average" />')).toBe('<b></b>');
  expect(await render('<b :title="String(data.average)" />')).toBe(`<b title="${AVERAGE}"></b>`);
  await expect(render('<b>{{ data }}</b>')).rejects.toThrow('BigInt');
});

test('deep copies flatten a JsonNumber', async () => {
  const flattened = { id, average: { text: AVERAGE } };
  expect(camelcaseKeys(data, { deep: true })).toStrictEqual(flattened);
  expect(structuredClone(data)).toStrictEqual(flattened);

  const { port1, port2 } = new MessageChannel();
  port1.postMessage(data);
  const message = await new Promise((resolve) => port2.once('message', resolve));
  port1.close();
  expect(message).toEqual(flattened);
});

test('under a reviver that converts keys, fields go by the keys in the text', () => {
  const reviver = (_, value) => (typeof value === 'object' ? camelcaseKeys(value) : value);
  const fields = { mean_score: float() };
  expect(parse(`{"mean_score":${AVERAGE}}`, { reviver, fields })).toEqual({ meanScore: 10 / 3 });
});

test('qs takes a JsonNumber for an object', () => {
  const query = `id=${ID}&average=${AVERAGE}`;
  expect(qs.stringify(data, { encode: false })).toBe(`id=${ID}&average[text]=${AVERAGE}`);
  expect(qs.stringify({ id, average: String(average) })).toBe(query);
  expect(String(new URLSearchParams(data))).toBe(query);
});

test('Intl and the operators round a JsonNumber, and its methods do not', () => {
  const total = new JsonNumber('12345678901234567890.5');
  expect(new Intl.NumberFormat('en-US').format(total)).toBe('12,345,678,901,234,567,000');
  expect(total.toLocaleString('en-US')).toBe('12,345,678,901,234,567,890.5');
  expect([average < 10 / 3, average.compare(10 / 3)]).toEqual([false, -1]);
  expect([average === parse(AVERAGE), average.equals(parse(AVERAGE))]).toEqual([false, true]);
});

test('big.js takes both, and decimal.js needs a string', () => {
  expect([new Big(id), new Big(average)].map(String)).toEqual([ID, AVERAGE]);
  expect(() => new Decimal(average)).toThrow('Invalid argument');
  expect(String(new Decimal(String(average)))).toBe(AVERAGE);
});

test("zustand's default storage throws on a bigint, and makes a string of a JsonNumber", () => {
  const saved = new Map();
  const storage = createJSONStorage(() => ({
    getItem: (name) => saved.get(name) ?? null,
    setItem: (name, text) => saved.set(name, text),
  }));
  const open = () => createStore(persist(() => ({}), { name: 'state', storage }));
  expect(() => open().setState({ id })).toThrow('BigInt');
  open().setState({ average });
  expect(open().getState()).toEqual({ average: AVERAGE });
});

test('TanStack Query throws on a bigint key, and sees a refetched JsonNumber as new', async () => {
  async function isKept(key, fields?) {
    const client = new QueryClient();
    const query = { queryKey: [key], queryFn: () => parse(TEXT, { fields }) };
    const refetch = () => client.fetchQuery(query).then(() => client.getQueryData([key]));
    const [first, second] = [await refetch(), await refetch()];
    client.clear();
    return first === second;
  }
  await expect(isKept(id)).rejects.toThrow('BigInt');
  expect(await isKept(String(id))).toBe(false);
  expect(await isKept(String(id), { average: float() })).toBe(true);
  expect(await isKept(String(id), { average: decimal({ as: 'string' }) })).toBe(true);
});

test.each([id, average])('Redux Toolkit warns of %s, unless it is allowed', (payload) => {
  const errors = captureErrors();
  function dispatch(serializableCheck) {
    configureStore({
      reducer: (state = {}, action) => ({ ...state, value: action.payload }),
      middleware: (defaults) => defaults({ serializableCheck }),
    }).dispatch({ type: 'set', payload });
  }
  dispatch({ isSerializable: (x) => isPlain(x) || typeof x === 'bigint' || isJsonNumber(x) });
  expect(errors).not.toHaveBeenCalled();
  dispatch(true);
  expect(errors.mock.calls[0][0]).toContain('non-serializable');
});
