// An application on each client, with the lines of docs/4-libraries/other-clients.md. It is compiled under
// strict beside the generated files, so each annotation checks a generated type.

import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { decimal, int64 } from '@jsonum/core';
import { jsonumQuotingFetch } from '@jsonum/fetch';
import { createClient as createSupabase } from '@supabase/supabase-js';
import createClient from 'openapi-fetch';
import type { paths } from './api.js';
import { fields } from './fields.js';
import { client } from './hey/client.gen.js';
import * as heyApi from './hey/sdk.gen.js';
import * as orval from './orval.js';

interface Order {
  id: string;
  price: string;
  weight: number;
}

/** Reads an order, sends it back with another weight, and gives it with what the server said. */
type Edit = (
  baseUrl: string,
  id: string,
) => Promise<{ order: Order; conflict: { conflictsWith: string } | undefined }>;

const fetch = jsonumQuotingFetch({ fields });
const byName = jsonumQuotingFetch({ fields: { '**.id': int64(), '**.price': decimal() } });

export const GENERATED: Record<string, Edit> = {
  async 'hey-api'(baseUrl, id) {
    client.setConfig({ baseUrl, fetch });
    const { data: order } = await heyApi.getOrder({ path: { id }, throwOnError: true });
    const body = { ...order, weight: 2 };
    const { error } = await heyApi.putOrder({ path: { id: order.id }, body });
    return { order, conflict: error };
  },

  async 'openapi-fetch'(baseUrl, id) {
    const api = createClient<paths>({ baseUrl, fetch });
    const order = (await api.GET('/orders/{id}', { params: { path: { id } } })).data!;
    const params = { path: { id: order.id } };
    const { error } = await api.PUT('/orders/{id}', { params, body: { ...order, weight: 2 } });
    return { order, conflict: error };
  },

  async orval(_baseUrl, id) {
    const stock = globalThis.fetch;
    globalThis.fetch = fetch;
    try {
      const { data: order } = await orval.getOrder(id);
      const reply = await orval.putOrder(order.id, { ...order, weight: 2 });
      return { order, conflict: reply.status === 409 ? reply.data : undefined };
    } finally {
      globalThis.fetch = stock;
    }
  },
};

export async function firstEvent(baseUrl: string): Promise<Order | undefined> {
  client.setConfig({ baseUrl, fetch });
  const controller = new AbortController();
  const { stream } = await heyApi.watchOrders({ signal: controller.signal });
  for await (const order of stream) {
    controller.abort();
    return order;
  }
}

export function supabase(url: string, fetch = byName) {
  // Node 20 has no WebSocket, and no test here opens one.
  const realtime = { transport: class {} as never };
  return createSupabase(url, 'key', { global: { fetch }, realtime });
}

export function apollo(uri: string, fetch = byName) {
  return new ApolloClient({ link: new HttpLink({ uri, fetch }), cache: new InMemoryCache() });
}

export { gql };
