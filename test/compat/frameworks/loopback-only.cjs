// Preloaded into a framework's processes, whose checks for updates then find no host.

const dns = require('node:dns');

const { lookup } = dns;

dns.lookup = (host, ...rest) => {
  if (['localhost', '127.0.0.1', '0.0.0.0', '::', '::1'].includes(host))
    return lookup(host, ...rest);
  const error = Object.assign(new Error(`${host} is not on this machine`), { code: 'ENOTFOUND' });
  process.nextTick(rest.at(-1), error);
};
