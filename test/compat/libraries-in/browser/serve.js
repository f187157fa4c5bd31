// Serves the page by Vite's development server, or else its build, and prints the address.

import { jsonumIn } from 'jsonum/vite';
import { build, createServer, preview } from 'vite';

const [command, api, options] = process.argv.slice(2);
const config = () => ({
  root: import.meta.dirname,
  logLevel: 'silent',
  plugins: [jsonumIn(['jquery', 'element-plus', './legacy.js'], JSON.parse(options))],
  server: { host: '127.0.0.1', port: 0, proxy: { '/api': api } },
  preview: { port: 0 },
});

if (command === 'build') await build(config());
const server = await (command === 'build'
  ? preview(config())
  : (await createServer(config())).listen());
console.log(server.resolvedUrls.local[0]);
