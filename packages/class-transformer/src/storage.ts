// class-transformer's record of decorators, which NestJS's mapped types use too. A bundler that
// takes class-transformer's ES module gives us a second, empty record, so nothing may rely on it
// being filled.

import type { TransformationType } from 'class-transformer';
// @ts-expect-error The file has no types beside it.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';

export interface TypeRecord {
  readonly typeFunction?: object | undefined;
}

interface Storage {
  readonly _typeMetadatas: Map<object, Map<string, TypeRecord>>;
  findExposeMetadata(Class: object, property: string): { options?: { name?: string } } | undefined;
  findTransformMetadatas(
    Class: object,
    property: string,
    direction: TransformationType,
  ): { transformFn: object }[];
}

export const storage: Storage = defaultMetadataStorage;
