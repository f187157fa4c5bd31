// Makes one document of a description's files.

import { isRecord, type JsonObject, REFERENCES } from '@jsonum/core/internal/schema';
import { Failure } from '../failure.ts';
import type { DescriptionFiles } from './files.ts';
import { NamedSchemas } from './named-schemas.ts';
import { type Kind, mapMembers, mapParts, without } from './structure.ts';

/** Once every reference is a pointer from the root, these could only mislead. */
const IDENTIFIERS = ['$id', '$self', '$anchor', '$dynamicAnchor', '$recursiveAnchor'];
const COMPONENT = /^#\/(components\/[^/]+|parameters|responses)\/[^/]+$/;

/**
 * In the result, each reference to a schema leads to a named one. Any other reference leads to a
 * component, or has been replaced by its target.
 */
export function bundle(files: DescriptionFiles): JsonObject {
  return new Bundler(files).bundle();
}

class Bundler {
  readonly #files: DescriptionFiles;
  readonly #main: JsonObject;
  readonly #schemas: NamedSchemas;
  readonly #names = new Map<unknown, string>();
  /** Named schemas that only refer to a file, with the schema there, which takes their place. */
  readonly #replacements = new Map<JsonObject, JsonObject>();
  /** Targets that have been given a new name, and are still to be copied. */
  readonly #pending: JsonObject[] = [];
  readonly #beingInlined = new Set<JsonObject>();

  constructor(files: DescriptionFiles) {
    this.#files = files;
    this.#main = this.#withSchemasInPlace(files.main);
    this.#schemas = new NamedSchemas(this.#main);
    for (const [name, schema] of this.#schemas.entries()) this.#names.set(schema, name);
    for (const [name, schema] of this.#schemas.entries()) {
      if (!isRecord(schema) || !refersToFile(schema) || Object.keys(schema).length > 1) continue;
      const target = files.resolve(schema.$ref as string, schema);
      if (this.#names.has(target)) continue;
      this.#names.set(target, name);
      this.#replacements.set(schema, target);
    }
  }

  bundle(): JsonObject {
    const document = this.#copy(withVersionAsText(without(this.#main, IDENTIFIERS)), 'object');
    for (const target of this.#pending)
      this.#schemas.set(this.#names.get(target)!, this.#copySchema(target));
    return this.#schemas.addTo(document);
  }

  /** Many tools allow the whole list of schemas to be in another file. */
  #withSchemasInPlace(part: JsonObject): JsonObject {
    return mapMembers(part, (member, key) => {
      if (!isRecord(member) || !['components', 'schemas', 'definitions'].includes(key))
        return member;
      const { $ref } = member;
      const target = typeof $ref === 'string' ? this.#files.resolve($ref, member) : member;
      return key === 'components' ? this.#withSchemasInPlace(target) : target;
    });
  }

  #copy(part: JsonObject, kind: Kind): JsonObject {
    if (kind === 'schema') return this.#copySchema(this.#replacements.get(part) ?? part);
    const copy = mapParts(part, kind, (member, memberKind) => this.#copy(member, memberKind));
    const { $ref } = part;
    if (typeof $ref !== 'string') return copy;

    const target = this.#files.resolve($ref, part);
    if (this.#isComponent($ref, target) && Object.keys(part).length === 1) return copy;
    if (this.#beingInlined.has(part))
      throw new Failure(`The reference ${JSON.stringify($ref)} leads back to itself`);
    this.#beingInlined.add(part);
    const inlined = this.#copy(target, kind);
    this.#beingInlined.delete(part);
    return { ...inlined, ...without(copy, ['$ref']) };
  }

  #isComponent(reference: string, target: JsonObject): boolean {
    const keys = reference.split('/').slice(1);
    const memberOf = (part: unknown, key: string): unknown => isRecord(part) && part[key];
    return COMPONENT.test(reference) && keys.reduce(memberOf, this.#main) === target;
  }

  #copySchema(schema: JsonObject): JsonObject {
    const copy: Record<string, unknown> = mapParts(
      without(schema, IDENTIFIERS),
      'schema',
      (member, kind) => this.#copy(member, kind),
    );
    for (const keyword of REFERENCES) {
      const reference = schema[keyword];
      if (typeof reference === 'string') copy[keyword] = this.#refer(reference, schema);
    }
    const { discriminator } = schema;
    if (isRecord(discriminator) && isRecord(discriminator.mapping)) {
      // A value there is a reference, or just the name of a schema.
      const mapping = mapMembers(discriminator.mapping, (value) =>
        /[#/]|\.(json|ya?ml)$/.test(`${value}`) ? this.#refer(`${value}`, discriminator) : value,
      );
      copy.discriminator = { ...discriminator, mapping };
    }
    return copy;
  }

  #refer(reference: string, holder: JsonObject): string {
    const target = this.#files.resolve(reference, holder);
    if (!this.#names.has(target)) {
      const lastWord = reference.split(/[/#]/).findLast(Boolean) ?? '';
      this.#names.set(target, this.#schemas.reserve(lastWord.replace(/\.(json|ya?ml)$/i, '')));
      this.#pending.push(target);
    }
    return this.#schemas.referenceTo(this.#names.get(target)!);
  }
}

/** In YAML, `swagger: 2.0` without quotes is the number 2, which no generator would know. */
function withVersionAsText(document: JsonObject): JsonObject {
  return mapMembers(document, (value, key) =>
    ['openapi', 'swagger'].includes(key) && typeof value === 'number' ? value.toFixed(1) : value,
  );
}

function refersToFile({ $ref }: JsonObject): boolean {
  return typeof $ref === 'string' && !$ref.startsWith('#');
}
