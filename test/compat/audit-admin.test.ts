// A newcomer's way from a broken application to a working one: record a HAR, audit it, and paste.

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { adminServer } from './audit-admin-server.ts';
import { launchChromium } from './chromium.ts';
import { createProject, installed, packRoot } from './project.ts';

const WORKING = {
  rows: [
    '1 Root 0.00',
    '1874523698741256201 Ann 10.50',
    '1874523698741256202 Bob 90071992547409.93',
    '1874523698741256203 Cy 7',
  ],
  canDeleteRoot: false,
  underSales: [],
  underExport: ['Asia'],
  rolesOfBob: ['Auditor'],
  statuses: ['loaded', 'saved', 'submitted twice', 'deleted', 'filtered'],
  rowsOfExport: ['1874523698741256202 Robert 90071992547409.93'],
  accepted: [
    '{"userId":1874523698741256202,"name":"Robert","deptId":1874523698741257302,' +
      '"roleIds":[1,1874523698741258401],"createBy":1874523698741256201,' +
      '"balance":90071992547409.93,"openId":"9187452369874125620"}',
    '[1874523698741256201,1874523698741256203]',
  ],
};

let project;
let browser;

beforeAll(async () => {
  const hosts = [installed('axios'), installed('vue', 'test')];
  project = await createProject('audit-admin', [await packRoot(), ...hosts]);
  cpSync(join(import.meta.dirname, 'audit-admin-app.js'), join(project.folder, 'app.js'));
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function bundleWith(setUp) {
  const contents = `
    import axios from 'axios';
    import { installJsonum } from 'jsonum/axios';
    import { mount } from './app.js';
    ${setUp}
    mount(axios);`;
  const stdin = { contents, resolveDir: project.folder };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  return outputFiles[0].text;
}

/** Goes through the page as a user would, and gives what was seen on it and on the server. */
async function useWith(setUp, recordHar) {
  const { server, accepted } = adminServer(await bundleWith(setUp));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const context = await browser.newContext({ recordHar });
  try {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}`);
    return { ...(await useFlows(page)), accepted };
  } finally {
    await context.close();
    server.closeAllConnections();
    server.close();
  }
}

async function useFlows(page) {
  const named = (name, within = page) => within.getByLabel(name, { exact: true });
  const button = (name, within = page) => within.getByRole('button', { name, exact: true }).first();
  const rows = () => page.locator('.text').allTextContents();
  const under = (name) => named(name).locator('li button').allTextContents();
  // A click empties the status, which comes back when its requests have ended.
  const statuses = [await page.locator('output').textContent()];
  const press = async (name) => {
    await button(name).click();
    statuses.push(await page.locator('output').textContent());
  };

  const atFirst = {
    rows: await rows(),
    canDeleteRoot: (await named('Root').getByRole('checkbox').count()) > 0,
    underSales: await under('Sales'),
    underExport: await under('Export'),
  };
  await button('Edit', named('Bob')).click();
  const rolesOfBob = await named('Roles').locator('option:checked').allTextContents();
  await named('Name').fill('Robert');
  await named('Roles').selectOption([{ label: 'Owner' }, { label: 'Editor' }]);
  await press('Save');
  await press('Save');
  for (const name of ['Ann', 'Cy']) await named(name).getByRole('checkbox').check();
  await press('Delete');
  await press('Export');
  return { ...atFirst, rolesOfBob, statuses, rowsOfExport: await rows() };
}

test('what audit prints for the HAR of a broken application mends it', async () => {
  const har = join(project.folder, 'network.har');
  expect(await useWith('', { path: har })).toMatchObject({
    underSales: ['Asia'],
    rolesOfBob: ['Editor', 'Auditor'],
    statuses: ['loaded', 'unknown userId', 'submitted twice', 'unknown userId', 'unknown deptId'],
    accepted: [],
  });

  const audit = spawnSync(project.bin('jsonum'), ['audit', har], { encoding: 'utf8' });
  expect(audit).toMatchObject({ status: 1, stderr: '' });
  const printed = audit.stdout.split('\n\n').at(-1);
  expect(printed).toContain("ids: { also: ['', 'createBy'], except: ['openId'] },");
  const [line] = /installJsonum\(.*?\)/.exec(printed);
  expect(await useWith(`${printed}\n${line};`)).toEqual(WORKING);
});

test.each([
  ['{ ids: true }', ['changed createBy', 'submitted twice', 'quoted userId']],
  ["{ integers: 'string' }", ['quoted userId', 'submitted twice', 'quoted userId']],
])('the server refuses what is sent under %s alone', async (options, refusals) => {
  const { statuses, accepted } = await useWith(`installJsonum(axios, ${options});`);
  expect([statuses.slice(1, 4), accepted]).toEqual([refusals, []]);
});
