// The real hosts, each with one private name taken away.

import { createRequire } from 'node:module';
import { Int64 } from '@jsonum/class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import { getMetadataStorage } from 'class-validator';
import { expect, onTestFinished, test, vi } from 'vitest';

const versionOf = (host) => createRequire(import.meta.url)(`${host}/package.json`).version;

function replace(holder, name, value) {
  const old = holder[name];
  onTestFinished(() => {
    holder[name] = old;
    vi.restoreAllMocks();
  });
  holder[name] = value;
  // The version is that of the copy which the program finds.
  vi.spyOn(process, 'cwd').mockReturnValue(import.meta.dirname);
}

test.each(['findTypeMetadata', 'findExposeMetadata', 'findTransformMetadatas'])(
  'a class-transformer without %s fails as a class is declared',
  (name) => {
    replace(defaultMetadataStorage, name, undefined);
    expect(() => Int64()(class {}.prototype, 'id')).toThrow(
      `class-transformer ${versionOf('class-transformer')}: it lacks defaultMetadataStorage.${name}`,
    );
  },
);

test("a class-validator that ignores a change of a rule's target fails on import", async () => {
  const storage = getMetadataStorage();
  const find = storage.getTargetValidationMetadatas.bind(storage);
  replace(storage, 'getTargetValidationMetadatas', (...args) =>
    find(...args).map((rule) => ({ ...rule })),
  );
  await expect(import('@jsonum/class-transformer/validator')).rejects.toThrow(
    `class-validator ${versionOf('class-validator')}: it lacks ValidationMetadata.target`,
  );
});
