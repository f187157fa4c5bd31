import { Type, type TypeHelpOptions } from 'class-transformer';

/** Returns what class-transformer should convert the value to. Nothing leaves it as it is. */
export type TypeHook = (context: TypeHelpOptions) => unknown;

/**
 * Calls `hook` just before class-transformer converts a property of `Class`, in place of its own
 * choice of type, which would round under `enableImplicitConversion`.
 */
export function beforeConversion(Class: object, property: string, hook: TypeHook): void {
  const decorate = Type(hook as never);
  // `Type` calls `Reflect.getMetadata` without checking that reflect-metadata is loaded. Where it
  // is not, a stand-in exists for this one call, during which no other code runs.
  const isMissing = !('getMetadata' in Reflect);
  if (isMissing) Reflect.set(Reflect, 'getMetadata', () => undefined);
  try {
    // Given the real prototype, `Type` would find the declared type and call `new BigInt()`.
    decorate(targetOf(Class), property);
  } finally {
    if (isMissing) Reflect.deleteProperty(Reflect, 'getMetadata');
  }
}

/** All that class-transformer's decorators need of a prototype. */
export function targetOf(Class: object): object {
  return { constructor: Class };
}

/** The property's type as TypeScript's `emitDecoratorMetadata` recorded it, if it did. */
export function declaredType(prototype: object, property: string | symbol): unknown {
  return Reflect.get(Reflect, 'getMetadata')?.('design:type', prototype, property);
}
