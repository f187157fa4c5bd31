// The text goes to a server from a bare pipe, and the value to another from the SDK's client.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { deserializeMessage } from '@modelcontextprotocol/sdk/shared/stdio.js';

const args = ['--import', './exact.js', 'mcp-server.js'];

export default async function exchange(text) {
  const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const params = `{"name":"echo","arguments":{"order":${text}}}`;
  server.stdin.write(`{"jsonrpc":"2.0","id":1,"method":"tools/call","params":${params}}\n`);
  const [wrote] = await once(createInterface(server.stdout), 'line');
  server.stdin.end();

  const order = deserializeMessage(wrote).result.structuredContent;
  const client = new Client({ name: 'shop', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, env: process.env }),
  );
  const { structuredContent } = await client.callTool({ name: 'echo', arguments: { order } });
  await client.close();
  return { read: structuredContent, wrote };
}
