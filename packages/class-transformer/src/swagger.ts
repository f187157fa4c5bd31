// Describes a field to @nestjs/swagger. It writes the metadata that `@ApiProperty()` would, so the
// package need not be installed.

import type { Field } from './field.ts';
import { SWAGGER } from './host.ts';
import { declaredType } from './type-hook.ts';
import { wireSchemaOf } from './wire-schema.ts';

type Options = Record<string, unknown>;

interface Metadata {
  getMetadata<Value>(key: string, target: object, property?: string): Value | undefined;
  getOwnMetadata<Value>(key: string, target: object, property?: string): Value | undefined;
  defineMetadata(key: string, value: unknown, target: object, property?: string): void;
}

const metadata = Reflect as unknown as Metadata;

/** What the user's own `@ApiProperty()` says wins, whether it stands above or below. */
export function addToSwagger(prototype: object, field: Field, isOptional: () => boolean): void {
  const schema = 'defineMetadata' in Reflect && wireSchemaOf(field.type);
  if (!schema) return;
  const { property } = field;
  const own = metadata.getOwnMetadata<Options>(SWAGGER.options, prototype, property);
  const parent = Object.getPrototypeOf(prototype) ?? {};
  const { required: _, ...inherited } =
    metadata.getMetadata<Options>(SWAGGER.options, parent, property) ?? {};
  const declared = declaredType(prototype, property);
  const plugin = pluginDataOf(field);
  const listed = metadata.getOwnMetadata<string[]>(SWAGGER.explicitOptions, prototype, property);
  const explicit = listed ? [...listed] : Object.keys(own ?? {}).filter(looksExplicit);

  /** Older versions keep no list, so anything counts that swagger would not have inferred. */
  function looksExplicit(key: string): boolean {
    const value = own?.[key];
    if (value === undefined || value === inherited[key]) return false;
    return key !== 'type' || (value !== declared && !plugin?.[property]?.type);
  }

  // An `@IsOptional()` above ours is yet to run, and under SWC the plugin's data is yet to come.
  const described = madeWhenRead(() => {
    const latest = pluginDataOf(field);
    const options = { ...(own ?? inherited) };
    const depth = Math.max(arrayDepth(latest?.[property]?.type), field.each ? 1 : 0);
    for (const [key, value] of Object.entries(nest(schema, depth))) {
      if (explicit.includes(key)) continue;
      if (value === undefined) delete options[key];
      else options[key] = value;
    }
    return !own && !latest && isOptional() ? { ...options, required: false } : options;
  });
  // The plugin leaves out what it hides. swagger would call a getter with no instance.
  if (plugin ? plugin[property] : !(property in prototype)) list(prototype, property);
  metadata.defineMetadata(SWAGGER.options, described, prototype, property);
}

/** What Nest's compiler plugin says of each property of the field's class. */
function pluginDataOf({ Class }: Field): Record<string, Options> | undefined {
  return Object.getOwnPropertyDescriptor(Class, SWAGGER.pluginFactory)?.value();
}

function madeWhenRead(make: () => Options): Options {
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(make(), key),
      has: (_, key) => key in make(),
      ownKeys: () => Reflect.ownKeys(make()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(make(), key),
    },
  );
}

function list(prototype: object, property: string): void {
  const listed = metadata.getMetadata<string[]>(SWAGGER.properties, prototype) ?? [];
  metadata.defineMetadata(SWAGGER.properties, [...new Set([...listed, `:${property}`])], prototype);
}

/** The plugin writes `() => [[BigInt]]` for `bigint[][]`. */
function arrayDepth(pluginType: unknown): number {
  let depth = 0;
  try {
    for (let type = (pluginType as () => unknown)?.(); Array.isArray(type); type = type[0]) depth++;
  } catch {
    // For a decimal class the plugin requires the file that declares it, which may not be exported.
  }
  return depth;
}

function nest(schema: object, depth: number): Options {
  if (depth < 2) return { ...schema, isArray: depth === 1 || undefined };
  let items = Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
  for (let level = 0; level < depth; level++) items = { type: 'array', items };
  return items;
}
