import { deepStrictEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { orders } from './documents.ts';
import { otherRow, type Row } from './rows.ts';

export function schemaRows(): Row[] {
  let issue = 0;
  const nextExchange = () => ({
    method: 'GET',
    url: `https://api.github.com/repos/octocat/hello-world/issues/${issue++}?per_page=100`,
    status: 200,
  });
  return [
    otherRow("`fromOpenApi` of GitHub's 13 MB, and one call", '`JSON.parse` of it', () => {
      const text = readDescription();
      const document = JSON.parse(text);
      const work = (): unknown =>
        parse('{"id":1,"user":{"id":2},"labels":[{"id":3}]}', {
          fields: fromOpenApi(document)(nextExchange()),
        });
      deepStrictEqual(work(), { id: 1n, user: { id: 2n }, labels: [{ id: 3n }] });
      return { baseline: () => JSON.parse(text), work };
    }),
    otherRow('A later look-up, of a new URL', '`JSON.parse` of 1 kB', () => {
      const fieldsFor = fromOpenApi(JSON.parse(readDescription()));
      const body = orders(7);
      return {
        baseline: () => JSON.parse(body),
        work: () => fieldsFor(nextExchange()),
        calls: 100,
      };
    }),
  ];
}

function readDescription(): string {
  const { resolve } = createRequire(import.meta.url);
  return readFileSync(resolve('@octokit/openapi/generated/api.github.com.json'), 'utf8');
}
