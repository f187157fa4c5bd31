// Compares the module of `--out` with `fromOpenApi` of the whole description, position by position.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from '@jsonum/core';
import { compileFields, isPlainContainer } from '@jsonum/core/adapter';
import { fromOpenApi } from '@jsonum/core/schema';
import { expect } from 'vitest';
import { fieldsOf } from './openapi-support.ts';
import { jsonum } from './run.ts';

const STATUSES = [undefined, 200, 201, 202, 204, 301, 400, 403, 404, 422, 429, 500];

function* exchangesOf({ paths = {}, servers }) {
  const prefix = servers?.[0].url ?? '';
  for (const [path, item] of Object.entries(paths)) {
    const url = prefix.replace(/\/$/, '') + path.replace(/\{.*?\}/g, 'p1');
    for (const method of Object.keys(item).filter((key) => item[key].responses))
      for (const status of STATUSES) yield { method, url, status };
  }
}

function propertyNamesIn(document) {
  const names = new Set();
  const containers = new Set([document]);
  for (const container of containers) {
    if (isPlainContainer(container.properties))
      for (const name of Object.keys(container.properties)) names.add(name);
    for (const member of Object.values(container))
      if (isPlainContainer(member)) containers.add(member);
  }
  return names;
}

const summaryOf = (position) => {
  const { type, passesStrings, passesNonNumbers, passesMisfits } = position?.field ?? {};
  return (
    type &&
    `${type.name} ${typeof type.decode(1)} ${passesStrings} ${passesNonNumbers} ${passesMisfits}`
  );
};

/** Walks every pair of positions that the same steps reach, and counts those with a type. */
export function compare(wholeFields, cutFields, exchanges, names) {
  const steps = [0, 1, 2, 'any other key', ...names];
  const rootOf = (fields) => fields && compileFields(fields);
  const pending = Array.from(exchanges, (exchange) => [
    rootOf(wholeFields(exchange)),
    rootOf(cutFields(exchange)),
    Object.values(exchange).join(' '),
  ]);
  const seen = new Map();
  let typed = 0;
  for (const [whole, cut, path] of pending) {
    if (!seen.has(whole)) seen.set(whole, new Set());
    if (seen.get(whole).has(cut)) continue;
    seen.get(whole).add(cut);
    if (summaryOf(cut) !== summaryOf(whole)) expect(summaryOf(cut), path).toBe(summaryOf(whole));
    if (whole?.field) typed++;
    for (const step of steps) {
      const [inWhole, inCut] = [whole?.at(step), cut?.at(step)];
      if (inWhole || inCut) pending.push([inWhole, inCut, `${path} > ${step}`]);
    }
  }
  return typed;
}

export async function compareFile(file) {
  const { stdout, status } = await jsonum('openapi', file);
  expect(status).toBe(0);
  const document = parse(readFileSync(file));
  const typed = compare(
    fromOpenApi(document),
    fieldsOf(stdout),
    exchangesOf(document),
    propertyNamesIn(document),
  );
  return { typed, gzipped: gzipSync(stdout).length };
}
