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
  const plugin: Record<string, Options> | undefined = Object.getOwnPropertyDescriptor(
    field.Class,
    SWAGGER.pluginFactory,
  )?.value();
  const pluginType = plugin?.[property]?.type;

  function isExplicit(key: string): boolean {
    const listed = metadata.getOwnMetadata<string[]>(SWAGGER.explicitOptions, prototype, property);
    if (listed) return listed.includes(key);
    // Older versions keep no list, so anything counts that swagger would not have inferred.
    const value = own?.[key];
    if (value === undefined || value === inherited[key]) return false;
    return key !== 'type' || (value !== declaredType(prototype, property) && !pluginType);
  }

  const options = { ...(own ?? inherited) };
  const depth = arrayDepth(pluginType) ?? (field.each ? 1 : 0);
  for (const [key, value] of Object.entries(nest(schema, depth))) {
    if (isExplicit(key)) continue;
    if (value === undefined) delete options[key];
    else options[key] = value;
  }
  // The plugin leaves out what it hides. swagger would call a getter with no instance.
  if (plugin ? plugin[property] : !(property in prototype)) list(prototype, property);
  const described = own || plugin ? options : withRequired(options, isOptional);
  metadata.defineMetadata(SWAGGER.options, described, prototype, property);
}

/** Decides `required` when it is read, since an `@IsOptional()` above ours is yet to run. */
function withRequired(options: Options, isOptional: () => boolean): Options {
  const current = (): Options => (isOptional() ? { ...options, required: false } : options);
  return new Proxy(options, {
    get: (_, key) => Reflect.get(current(), key),
    has: (_, key) => key in current(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current(), key),
  });
}

function list(prototype: object, property: string): void {
  const listed = metadata.getMetadata<string[]>(SWAGGER.properties, prototype) ?? [];
  metadata.defineMetadata(SWAGGER.properties, [...new Set([...listed, `:${property}`])], prototype);
}

/** The plugin writes `() => [[BigInt]]` for `bigint[][]`. */
function arrayDepth(pluginType: unknown): number | undefined {
  if (typeof pluginType !== 'function') return undefined;
  let depth = 0;
  for (let type = pluginType(); Array.isArray(type); type = type[0]) depth++;
  return depth;
}

function nest(schema: object, depth: number): Options {
  if (depth < 2) return { ...schema, isArray: depth === 1 || undefined };
  let items = Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
  for (let level = 0; level < depth; level++) items = { type: 'array', items };
  return items;
}
