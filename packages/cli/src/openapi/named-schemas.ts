import { isRecord, type JsonObject } from '@jsonum/core/internal/schema';

/** The schemas that a description has under a name, and those that are added to them. */
export class NamedSchemas {
  readonly #isSwagger: boolean;
  readonly #prefix: string;
  readonly #original: JsonObject;
  readonly #added = new Map<string, unknown>();

  constructor(document: JsonObject) {
    this.#isSwagger = document.openapi === undefined;
    this.#prefix = this.#isSwagger ? '#/definitions/' : '#/components/schemas/';
    this.#original = this.#mapIn(document);
  }

  entries(): [string, unknown][] {
    return Object.entries(this.#original);
  }

  referenceTo(name: string): string {
    const token = name.replaceAll('~', '~0').replaceAll('/', '~1');
    return this.#prefix + token.replace(/[%#]/g, encodeURIComponent);
  }

  /** The inverse of `referenceTo`. */
  nameIn(reference: string): string {
    const token = decodeURIComponent(reference.slice(this.#prefix.length));
    return token.replaceAll('~1', '/').replaceAll('~0', '~');
  }

  /** The original schema that a reference from `referenceTo` leads to. */
  targetOf(reference: unknown): JsonObject | undefined {
    if (typeof reference !== 'string') return undefined;
    const target = this.#original[this.nameIn(reference)];
    return isRecord(target) ? target : undefined;
  }

  /** Takes a name that is like `wanted` and still free, for a schema that `set` will give. */
  reserve(wanted: string): string {
    const base = wanted.replace(/[^\w.-]+/g, '_') || 'Schema';
    let name = base;
    for (let count = 2; Object.hasOwn(this.#original, name) || this.#added.has(name); count++)
      name = `${base}_${count}`;
    this.#added.set(name, {});
    return name;
  }

  set(name: string, schema: unknown): void {
    this.#added.set(name, schema);
  }

  /** A copy of the description that also has the added schemas. */
  addTo(document: JsonObject): JsonObject {
    if (this.#added.size === 0) return document;
    const schemas = { ...this.#mapIn(document), ...Object.fromEntries(this.#added) };
    return this.#isSwagger
      ? { ...document, definitions: schemas }
      : { ...document, components: { ...(document.components as object), schemas } };
  }

  #mapIn({ definitions, components }: JsonObject): JsonObject {
    const map = this.#isSwagger ? definitions : isRecord(components) && components.schemas;
    return isRecord(map) ? map : {};
  }
}
