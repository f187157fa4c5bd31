// Uses of fetch, against the server beside this file. It needs nothing of Node's, so that every
// runtime can run them.

const utf8 = (text) => [...new TextEncoder().encode(text)];
const utf16 = (text) =>
  [...text].flatMap((char) => [char.charCodeAt(0) & 255, char.charCodeAt(0) >> 8]);

/** The path at which the server gives this text or these bytes. */
export function reply(body, query = {}) {
  const bytes = typeof body === 'string' ? utf8(body) : body;
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return `/fetch?${new URLSearchParams({ hex, ...query })}`;
}

const SMALL = '{"no":7,"tags":["é😀",1.50,null],"__proto__":{"a":1},"no":8}';
const LATIN1 = [34, 99, 97, 102, 233, 34];

const REPLIES = {
  'a document': reply(SMALL),
  'a bare string of digits': reply('"9007199254740993"'),
  'an empty body': reply(''),
  'white space alone': reply(' \n'),
  'a 204': reply('', { status: 204 }),
  'a 205': reply('', { status: 205 }),
  'a 304': reply('', { status: 304 }),
  'a 999': reply(SMALL, { status: 999 }),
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
  const { ok, status, statusText, type, url, redirected, bodyUsed } = response;
  const json = await outcomeOf(() => response.json());
  const used = [bodyUsed, response.bodyUsed];
  const state = { ok, status, statusText, type, url, redirected, used };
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

/** With no number at stake, each must give what the runtime's own fetch gives. */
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
    const response = await fetch(origin + reply(SMALL));
    const [forBlob, forBytes] = [response.clone(), response.clone()];
    return [
      await response.text(),
      await forBlob.blob().then(({ size, type }) => [size, type]),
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
  'an abort before the body is read': async (fetch, origin) => {
    const controller = new AbortController();
    const { signal } = controller;
    const response = await fetch(origin + reply(SMALL, { rest: 'never' }), { signal });
    controller.abort();
    return response.text();
  },
  'its own properties': (fetch) => [Object.keys(fetch), typeof fetch.preconnect],
};

export const runCase = async (name, fetch, origin) =>
  JSON.stringify(await outcomeOf(() => CASES[name](fetch, origin)));

const ID = '512281913614499841';
const ORDER = `{"id":${ID},"n":7,"weight":2,"name":"é"}`;
const QUOTED = `{"id":"${ID}","n":"7","weight":2,"name":"é"}`;
const WRITTEN = `{"id":${ID},"n":7,"weight":2.0,"name":"é"}`;
const JSON_TYPE = { 'Content-Type': 'application/json' };
const EVENTS = 'text/event-stream';
const LINES = 'application/x-ndjson';

const codeOf = (promise) =>
  promise.then(
    () => 'no error',
    (error) => (typeof error.code === 'string' ? error.code : error.name),
  );

const reads = (query) => [
  async (fetch, origin) => (await fetch(origin + reply(ORDER, query))).text(),
  QUOTED,
];

/** `argumentsFor` gives the arguments of a call, from its URL and the usual settings. */
const sends = (argumentsFor, expected = WRITTEN) => [
  async (fetch, origin) => {
    const init = { method: 'PUT', headers: { ...JSON_TYPE, tag: 'a' }, body: QUOTED };
    const response = await fetch(...argumentsFor(`${origin}/fetch`, init));
    const { method, tag, type, sent } = await response.json();
    return [method, tag, type.split(';')[0], sent];
  },
  ['PUT', 'a', 'application/json', expected],
];

/** Reads the first piece of a body that never ends, stops, and waits for the server to notice. */
const stops = (type, piece, stop) => async (fetch, origin) => {
  const controller = new AbortController();
  const watch = `${Math.random()}`;
  const query = { type, watch, rest: 'never', first: utf8(piece).length };
  const response = await fetch(origin + reply(piece, query), { signal: controller.signal });
  const reader = response.body.getReader();
  const { value } = await reader.read();
  const next = codeOf(reader.read());
  await stop(reader, controller);
  await fetch(`${origin}/fetch?closed=${watch}`);
  return [new TextDecoder().decode(value), await next];
};

/** Each with its result, for a quoting fetch in which `id` and `n` are int64 and `weight` a float. */
export const QUOTING_CASES = {
  'a document': reads({}),
  'a compressed document': reads({ gzip: '' }),
  'a document that breaks in a number': reads({ rest: 'later' }),
  'an error': reads({ status: 422, type: 'application/problem+json' }),
  'a range of rows': reads({ status: 206, header: 'Content-Range: 0-0/5' }),
  'other bodies': [
    (fetch, origin) =>
      Promise.all(
        [{ type: 'text/plain' }, { status: 206, header: 'Content-Range: bytes 0-53/99' }].map(
          async (query) => (await fetch(origin + reply(ORDER, query))).text(),
        ),
      ),
    [ORDER, ORDER],
  ],
  'bytes that are not JSON': [
    async (fetch, origin) => {
      const response = await fetch(origin + reply([0xef, 0xbb, 0xbf, ...utf8(ID), 0xff, 0xc3]));
      return [...new Uint8Array(await response.arrayBuffer())];
    },
    [0xef, 0xbb, 0xbf, ...utf8(ID), 0xff, 0xc3],
  ],
  'headers, on a clone after a redirect': [
    async (fetch, origin) => {
      const location = reply(ORDER, { gzip: '', header: 'Tag: a' });
      const response = (await fetch(origin + reply('', { status: 302, location }))).clone();
      const { headers, redirected, url } = response;
      const values = ['Tag', 'Content-Length', 'Content-Encoding'].map((name) => headers.get(name));
      return [...values, redirected, url === origin + location, await response.text()];
    },
    ['a', null, null, true, true, QUOTED],
  ],
  'a response that does not fit, by each reader': [
    async (fetch, origin) => {
      const response = await fetch(origin + reply('{"id":1.5}'));
      const readers = ['json', 'text', 'arrayBuffer', 'blob'].map((name) => [
        name,
        response.clone(),
      ]);
      const reads = [
        ...readers.map(([name, clone]) => clone[name]()),
        response.body.getReader().read(),
      ];
      return Promise.all(reads.map(codeOf));
    },
    Array(5).fill('not_an_integer'),
  ],
  'a line, and then a cancel': [
    stops(LINES, `${ORDER}\n`, (reader) => reader.cancel()),
    [`${QUOTED}\n`, 'no error'],
  ],
  'an event, and then an abort': [
    stops(EVENTS, `data: ${ORDER}\n\n`, (_, controller) => controller.abort()),
    [`data: ${QUOTED}\n\n`, 'AbortError'],
  ],
  'an abort while no read is pending': [
    async (fetch, origin) => {
      const codes = [];
      for (const readsFirst of [false, true]) {
        const controller = new AbortController();
        const path = reply('1\n', { type: LINES, rest: 'never' });
        const reader = (await fetch(origin + path, { signal: controller.signal })).body.getReader();
        if (readsFirst) await reader.read();
        controller.abort();
        codes.push(await codeOf(reader.closed));
      }
      return codes;
    },
    ['AbortError', 'AbortError'],
  ],
  'an abort while no read of a copy is pending': [
    async (fetch, origin) => {
      const codes = [];
      for (const copy of [(response) => response.clone().body, ({ body }) => body.tee()[0]]) {
        const controller = new AbortController();
        const path = reply('1\n', { type: LINES, rest: 'never' });
        const reader = copy(await fetch(origin + path, { signal: controller.signal })).getReader();
        controller.abort();
        codes.push(await codeOf(reader.closed));
      }
      return codes;
    },
    ['AbortError', 'AbortError'],
  ],
  'a cancel before any read': [
    async (fetch, origin) => {
      const watch = `${Math.random()}`;
      await (await fetch(origin + reply(ORDER, { watch, rest: 'never' }))).body.cancel();
      return (await fetch(`${origin}/fetch?closed=${watch}`)).status;
    },
    200,
  ],
  'a string': sends((url, init) => [url, init]),
  bytes: sends((url, init) => [url, { ...init, body: new Uint8Array(utf8(QUOTED)) }]),
  'a Blob with a type': sends((url, init) => [
    url,
    { ...init, headers: { tag: 'a' }, body: new Blob([QUOTED], { type: 'application/json' }) },
  ]),
  'a stream': sends((url, init) => [
    url,
    { ...init, body: new Blob([QUOTED]).stream(), duplex: 'half' },
  ]),
  'a stated length': sends((url, init) => [
    url,
    { ...init, headers: { ...init.headers, 'Content-Length': `${utf8(QUOTED).length}` } },
  ]),
  'a Request': sends((url, init) => [new Request(url, init)]),
  'a Request with a stated length': sends((url, init) => [
    new Request(url, { ...init, headers: { ...init.headers, 'Content-Length': '5' } }),
  ]),
  'a Request and a body': sends((url, init) => [
    new Request(url, { ...init, body: '{}' }),
    { body: QUOTED },
  ]),
  'a Request and headers': sends((url, { headers, ...init }) => [
    new Request(url, init),
    { headers },
  ]),
  'a Request as the settings': sends((url, init) => [url, new Request(url, init)]),
  'a Request that is redirected': sends((url, init) => [
    new Request(new URL(reply('', { status: 307, location: '/fetch' }), url), init),
  ]),
  'a request that is not JSON': sends(
    (url, init) => [url, { ...init, body: '{"n":"7"' }],
    '{"n":"7"',
  ),
  'a request that does not fit': [
    (fetch, origin) => {
      const init = { method: 'PUT', headers: JSON_TYPE, body: '{"id":"1.5"}' };
      const url = `${origin}/fetch`;
      return Promise.all([fetch(url, init), fetch(new Request(url, init))].map(codeOf));
    },
    ['not_an_integer', 'not_an_integer'],
  ],
  "a Request's signal": [
    async (fetch, origin) => {
      const controller = new AbortController();
      const init = { method: 'PUT', headers: JSON_TYPE, body: QUOTED, signal: controller.signal };
      const response = await fetch(new Request(origin + reply(ORDER, { rest: 'never' }), init));
      const text = codeOf(response.text());
      controller.abort();
      return text;
    },
    'AbortError',
  ],
};
