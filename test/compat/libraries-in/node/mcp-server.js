import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { z } from 'zod';

const server = new McpServer({ name: 'orders', version: '1.0.0' });
server.registerTool('echo', { inputSchema: { order: z.unknown() } }, ({ order }) => ({
  content: [],
  structuredContent: order,
}));
await server.connect(new StdioServerTransport());
