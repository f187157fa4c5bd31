import { once } from 'node:events';
import { Agent, request } from 'node:http';
import express from 'express';
import { onTestFinished } from 'vitest';

export const ID = '512281913614499841';
export const BIG = `{"id":${ID},"total":1234567890123456789012345678.1234,"name":"é"}`;
export const IS_EXPRESS_4 = 'del' in express.application;

export const echo = (request, response) => response.json(request.body);

/** Answers with all that an error handler can see of an error. */
export function describeError(error, _request, response, _next) {
  const isSyntaxError = error instanceof SyntaxError;
  response.status(error.status ?? 500).json({ ...error, message: error.message, isSyntaxError });
}

/** Starts an application, and gives `send`, which has the whole reply but its date, and `close`. */
export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const agent = new Agent({ keepAlive: true });
  async function send(path, body?, headers = {}, method = body === undefined ? 'GET' : 'POST') {
    const outgoing = request({
      host: '127.0.0.1',
      port: server.address().port,
      agent,
      path,
      method,
      headers: { 'Content-Type': 'application/json', ...headers },
    });
    const [incoming] = await once(outgoing.end(body), 'response');
    const text = Buffer.concat(await incoming.toArray()).toString();
    return { status: incoming.statusCode, headers: { ...incoming.headers, date: '' }, text };
  }
  return { send, close: () => server.close().closeAllConnections() };
}

/** Serves these handlers for the length of one test. */
export async function serve(...handlers) {
  const { send, close } = await listen(express().use(...handlers, describeError));
  onTestFinished(close);
  return send;
}
