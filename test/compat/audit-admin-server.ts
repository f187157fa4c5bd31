// A back end with 19-digit ids, as strict as one in Java or Go. It does not use jsonum: a bare
// number is held as a string that starts with #.

import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const read = (json) =>
  JSON.parse(json.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/g, (all, n) => (n ? `"#${n}"` : all)));
const write = (value) => JSON.stringify(value).replace(/"#([^"]*)"/g, '$1');

// Neighbours round to one double.
const [ANN, BOB, CY] = ['#1874523698741256201', '#1874523698741256202', '#1874523698741256203'];
const [SALES, EXPORT] = ['#1874523698741257301', '#1874523698741257302'];
const [EDITOR, AUDITOR] = ['#1874523698741258401', '#1874523698741258402'];

const DEPARTMENTS = [
  { deptId: '#100', parentId: '#0', name: 'Company' },
  { deptId: SALES, parentId: '#100', name: 'Sales' },
  { deptId: EXPORT, parentId: '#100', name: 'Export' },
  { deptId: '#101', parentId: EXPORT, name: 'Asia' },
];
const ROLES = [
  { roleId: '#1', name: 'Owner' },
  { roleId: EDITOR, name: 'Editor' },
  { roleId: AUDITOR, name: 'Auditor' },
];

const user = (userId, name, deptId, roleIds, createBy, balance) => ({
  ...{ userId, name, deptId, roleIds, createBy, balance },
  // Another system's id, which is text.
  openId: '9187452369874125620',
});

class Refusal extends Error {}

function find(rows, key, id) {
  const row = rows.find((one) => one[key] === id);
  if (row) return row;
  throw new Refusal(`${id}`.startsWith('#') ? `unknown ${key}` : `quoted ${key}`);
}

/** Serves a page with `script` too, and keeps the text of each body that it accepts. */
export function adminServer(script) {
  const accepted = [];
  let users = [
    user('#1', 'Root', '#100', ['#1'], '#1', '#0.00'),
    user(ANN, 'Ann', SALES, [EDITOR], '#1', '#10.50'),
    user(BOB, 'Bob', EXPORT, [AUDITOR], ANN, '#90071992547409.93'),
    user(CY, 'Cy', EXPORT, [], ANN, '#7'),
  ];

  const routes = {
    'GET /departments': () => DEPARTMENTS,
    'GET /roles': () => ROLES,
    'GET /users'(_body, query) {
      const chosen = query.has('deptId') && find(DEPARTMENTS, 'deptId', `#${query.get('deptId')}`);
      return { rows: users.filter(({ deptId }) => !chosen || deptId === chosen.deptId) };
    },
    'PUT /users'(sent) {
      const stored = find(users, 'userId', sent.userId);
      for (const id of sent.roleIds) find(ROLES, 'roleId', id);
      for (const key of ['deptId', 'createBy', 'balance', 'openId'])
        if (sent[key] !== stored[key]) throw new Refusal(`changed ${key}`);
      return Object.assign(stored, sent);
    },
    'POST /users/delete'(ids) {
      const doomed = ids.map((id) => find(users, 'userId', id));
      users = users.filter((one) => !doomed.includes(one));
      return {};
    },
  };

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (status, type, content) =>
      response.writeHead(status, { 'Content-Type': type }).end(content);
    if (pathname === '/app.js') return send(200, 'text/javascript', script);
    const route = routes[`${request.method} ${pathname}`];
    if (!route) return send(200, 'text/html', '<main></main><script src="/app.js"></script>');
    const body = await text(request);
    try {
      const reply = write(route(body && read(body), searchParams));
      if (body) accepted.push(body);
      send(200, 'application/json', reply);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      send(400, 'application/json', write({ refused: error.message }));
    }
  });
  return { server, accepted };
}
