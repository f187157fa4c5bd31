// All the private names that this package uses.
//
// - class-transformer: the `Storage` below, checked by the first decorator.
// - class-validator: the `target` of a rule, checked by `lone-number.ts` as it loads.
// - @nestjs/swagger: the metadata keys below. It need not be installed, so they cannot be checked.
//   Under other keys the API's document would lack our properties, and no value would change.

import type { TransformationType } from 'class-transformer';
// @ts-expect-error The file has no types beside it.
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';

export interface TypeRecord {
  readonly typeFunction?: object | undefined;
}

interface Storage {
  findTypeMetadata(Class: object, property: string): TypeRecord | undefined;
  findExposeMetadata(Class: object, property: string): { options?: { name?: string } } | undefined;
  findTransformMetadatas(
    Class: object,
    property: string,
    direction: TransformationType,
  ): { transformFn: object }[];
}

/**
 * class-transformer's record of decorators, which NestJS's mapped types use too. A bundler that takes
 * class-transformer's ES module gives us a second, empty record, so nothing may rely on it being filled.
 */
export const storage: Storage = defaultMetadataStorage;

export const SWAGGER = {
  options: 'swagger/apiModelProperties',
  explicitOptions: 'swagger/apiModelPropertyExplicitOptions',
  properties: 'swagger/apiModelPropertiesArray',
  /** The static method that Nest's compiler plugin adds to a class. */
  pluginFactory: '_OPENAPI_METADATA_FACTORY',
} as const;

export function checkStorage(): void {
  for (const name of [
    'findTypeMetadata',
    'findExposeMetadata',
    'findTransformMetadatas',
  ] as const) {
    if (typeof storage?.[name] !== 'function')
      throw unsupported('class-transformer', `defaultMetadataStorage.${name}`);
  }
}

export function unsupported(host: string, missing: string): Error {
  const version = installedVersion(host) ?? 'in this version';
  return new Error(`jsonum's decorators do not support ${host} ${version}: it lacks ${missing}`);
}

/** As the program resolves it. A browser cannot tell, and must not be made to load `node:module`. */
function installedVersion(host: string): string | undefined {
  const { process } = globalThis;
  if (!process?.getBuiltinModule) return undefined;
  const { createRequire } = process.getBuiltinModule('node:module');
  for (const base of [process.argv[1], `${process.cwd()}/`]) {
    try {
      return createRequire(base!)(`${host}/package.json`).version;
    } catch {
      // Not installed there.
    }
  }
}
