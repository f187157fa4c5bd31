// react-hook-form with its zod resolver, from the packed package, in both module formats.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { createProject, installed, TARBALLS } from './project.ts';

const PROGRAM = `
import { zodResolver } from '@hookform/resolvers/zod';
import z from '@jsonum/zod';
import { z as mini } from '@jsonum/zod/mini';
import v3 from '@jsonum/zod/v3';
import { useForm } from 'react-hook-form';

const Order = z.object({ id: z.jsonumInt64(), count: z.bigint() });
const resolver = zodResolver(z.jsonum(Order));
const resolvers = [
  resolver,
  zodResolver(mini.jsonum(mini.object({ id: mini.jsonumInt64(), count: mini.bigint() }))),
  zodResolver(v3.jsonum(v3.object({ id: v3.jsonumInt64(), count: v3.bigint() }))),
];

export function useOrderForms() {
  const inferred = useForm({ resolver });
  inferred.register('id');
  inferred.handleSubmit((order) => order.id + order.count + 1n);

  const named = useForm<z.input<typeof Order>, unknown, z.output<typeof Order>>({ resolver });
  // @ts-expect-error There is no such field.
  named.register('total');
  return named.formState.errors.count?.message?.trim();
}

async function main() {
  const options = { fields: {}, shouldUseNativeValidation: false };
  for (const resolve of resolvers) {
    const good = await resolve({ id: '512281913614499841', count: 5 }, undefined, options);
    const bad = await resolve({ id: '1', count: 1.5 }, undefined, options);
    console.log(good.values, Object.keys(bad.errors));
  }
}
main();
`;

test('zodResolver takes z.jsonum(schema), from the default export', async () => {
  const project = await createProject('zod-forms', [
    TARBALLS.core,
    TARBALLS.zod,
    installed('zod'),
    installed('react', 'test'),
    '@hookform/resolvers@^7.0.22',
    'react-hook-form@^7.94.0',
    '@types/react@^19.3.4',
  ]);
  for (const file of ['form.mts', 'form.cts']) project.write(file, PROGRAM);
  const options = '--strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  await project.run(join(ROOT, 'node_modules/.bin/tsc'), ...options, 'form.mts', 'form.cts');

  for (const file of ['form.mjs', 'form.cjs']) {
    expect(await project.run(process.execPath, file)).toBe(
      "{ id: 512281913614499841n, count: 5n } [ 'count' ]\n".repeat(3),
    );
  }
});
