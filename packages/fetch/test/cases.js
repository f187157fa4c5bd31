// Uses of fetch with no number at stake. It needs nothing of Node's, so that every runtime can
// compare its own fetch with ours, against the server beside this file.

const utf8 = (text) => [...new TextEncoder().encode(text)];
const utf16 = (text) =>
  [...text].flatMap((char) => [char.charCodeAt(0) & 255, char.charCodeAt(0) >> 8]);

/** The path at which the server gives this text or these bytes. */
export function reply(body, query = {}) {
  const bytes = typeof body === 'string' ? utf8(body) : body;
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return `/fetch?${new URLSearchParams({ hex, ...query })}`;
}

const SMALL = '{"id":7,"tags":["é😀",1.50,null],"__proto__":{"a":1},"id":8}';
const LATIN1 = [34, 99, 97, 102, 233, 34];

const REPLIES = {
  'a document': reply(SMALL),
  'a bare string of digits': reply('"9007199254740993"'),
  'an empty body': reply(''),
  'white space alone': reply(' \n'),
  'a 204': reply('', { status: 204 }),
  'a 500': reply(SMALL, { status: 500 }),
  HTML: reply('<html></html>', { type: 'text/html' }),
  'JSON labelled as text': reply(SMALL, { type: 'text/plain' }),
  'a trailing comma': reply('{"a":1,}'),
  'two documents': reply('{} {}'),
  'a byte-order mark': reply(`\uFEFF${SMALL}`),
  'a byte-order mark alone': reply('\uFEFF'),
  'two byte-order marks': reply('\uFEFF\uFEFF1'),
  'three byte-order marks': reply('\uFEFF\uFEFF\uFEFF1'),
  'invalid UTF-8': reply(LATIN1),
  'a Latin-1 charset': reply(LATIN1, { type: 'application/json; charset=iso-8859-1' }),
  'a UTF-16 charset': reply(utf16('["é"]'), { type: 'application/json; charset=utf-16le' }),
  'UTF-16 with a byte-order mark': reply(utf16('\uFEFF["é"]')),
  gzip: reply(SMALL, { gzip: '' }),
  'a chunked body': reply(SMALL, { rest: 'later' }),
  'a body that is cut off': reply(SMALL, { rest: 'cut' }),
};

const outcomeOf = (call) =>
  Promise.resolve()
    .then(call)
    .catch((error) => `${error.name}, ${error instanceof SyntaxError ? '' : 'not '}of syntax`);

async function summary(response) {
  const { ok, status, type, url, redirected, bodyUsed } = response;
  const json = await outcomeOf(() => response.json());
  const state = { ok, status, type, url, redirected, used: [bodyUsed, response.bodyUsed] };
  return { ...state, json, keys: Object.keys(response), real: response instanceof Response };
}

const SENT = { method: 'PUT', headers: { tag: 'a' }, body: '{"a":1.0}' };

const afterUse = (use) => async (fetch, origin) => {
  const response = await fetch(origin + reply(SMALL));
  await use(response);
  return [await outcomeOf(() => response.json()), await outcomeOf(() => typeof response.clone())];
};

const redirect = (status, init) => async (fetch, origin) =>
  summary(await fetch(origin + reply('', { status, location: '/fetch' }), init));

export const CASES = {
  ...Object.fromEntries(
    Object.entries(REPLIES).map(([name, path]) => [
      name,
      async (fetch, origin) => summary(await fetch(origin + path)),
    ]),
  ),
  'a HEAD': async (fetch, origin) => summary(await fetch(`${origin}/fetch`, { method: 'HEAD' })),
  'a URL': async (fetch, origin) => summary(await fetch(new URL('/fetch#part', origin), SENT)),
  'a Request': async (fetch, origin) => summary(await fetch(new Request(`${origin}/fetch`, SENT))),
  'a Request and settings': async (fetch, origin) =>
    summary(await fetch(new Request(`${origin}/fetch`, SENT), { method: 'post', body: 'b' })),
  'null for settings': async (fetch, origin) => summary(await fetch(`${origin}/fetch`, null)),
  'a URL that is invalid': (fetch) => fetch('http://'),
  'no arguments': (fetch) => fetch(),
  'a 303': redirect(303, SENT),
  'a 307': redirect(307, SENT),
  'a redirect that is not followed': redirect(302, { redirect: 'manual' }),
  'a redirect that is refused': redirect(302, { redirect: 'error' }),
  'a body read by json': afterUse((response) => response.json()),
  'a body read by text': afterUse((response) => response.text()),
  'a locked body': afterUse((response) => response.body.getReader()),
  'a cancelled body': afterUse((response) => response.body.cancel()),
  clones: async (fetch, origin) => {
    const response = await fetch(origin + reply(SMALL));
    const clone = response.clone();
    return Promise.all([response, clone, clone.clone()].map(summary));
  },
  'the other readers': async (fetch, origin) => {
    const response = await fetch(origin + reply('[512281913614499841]'));
    const [forBlob, forBytes] = [response.clone(), response.clone()];
    return [
      await response.text(),
      (await forBlob.blob()).size,
      (await forBytes.arrayBuffer()).byteLength,
    ];
  },
  'a json that the program replaces': async (fetch, origin) => {
    const response = await fetch(origin + reply(SMALL));
    response.json = () => 'mine';
    return [response.json(), await response.text()];
  },
  'an abort before the call': (fetch, origin) =>
    fetch(`${origin}/fetch`, { signal: AbortSignal.abort() }),
  'an abort during the body': async (fetch, origin) => {
    const controller = new AbortController();
    const { signal } = controller;
    const response = await fetch(origin + reply(SMALL, { rest: 'never' }), { signal });
    const json = response.json();
    controller.abort();
    return json;
  },
  'its own properties': (fetch) => [Object.keys(fetch), typeof fetch.preconnect],
};

export const runCase = async (name, fetch, origin) =>
  JSON.stringify(await outcomeOf(() => CASES[name](fetch, origin)));
