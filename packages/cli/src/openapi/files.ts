// Reads a description, and the local files that its references name.

import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from '@jsonum/core';
import { referenceResolver, toText } from '@jsonum/core/internal/command';
import { isRecord, type JsonObject, REFERENCES } from '@jsonum/core/internal/schema';
import { isPlainContainer } from '@jsonum/core/internal/values';
import { Failure, failureIn } from '../failure.ts';
import { parseYaml } from './yaml.ts';

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

function readDocument(file: string): JsonObject {
  const text = toText(readFileSync(file));
  if (text.trim() === '') throw new Failure('it is empty');
  const isJson = /\.json$/i.test(file) || (!isYamlName(file) && /^\s*[{[]/.test(text));
  const document = isJson ? parse(text, { jsonc: true }) : parseYaml(text);
  // `true` and `false` are schemas too, which say nothing of numbers.
  if (typeof document === 'boolean') return {};
  if (!isPlainContainer(document)) throw new Failure('it holds no JSON or YAML object');
  return document;
}

export class DescriptionFiles {
  readonly main: JsonObject;
  /** These two are by URL. A fault counts only once a reference needs that file. */
  readonly #documents = new Map<string, JsonObject>();
  readonly #faults = new Map<string, unknown>();
  /** The URL of the file in which an object with references stands. */
  readonly #origins = new Map<object, string>();
  readonly #mainUrl: string;
  readonly #find: ReturnType<typeof referenceResolver>;

  constructor(file: string) {
    this.main = readDocument(file);
    this.#mainUrl = pathToFileURL(file).href;
    this.#documents.set(this.#mainUrl, this.main);
    // A Map's iterator also visits what is added on the way.
    for (const [url, document] of this.#documents) this.#readReferred(document, url);
    this.#find = referenceResolver(Object.fromEntries(this.#documents));
  }

  get paths(): string[] {
    return Array.from(this.#documents.keys(), (url) => fileURLToPath(url));
  }

  /** The target of a reference that stands in `holder`. */
  resolve(reference: string, holder: JsonObject): JsonObject {
    const target = this.#find(reference, holder);
    if (target) return target;
    const origin = this.#origins.get(holder) ?? this.#mainUrl;
    const place = origin === this.#mainUrl ? '' : ` in ${nameOf(origin)}`;
    const cause = this.#whyMissing(localFileOf(reference, origin));
    throw new Failure(
      `Cannot resolve the reference ${JSON.stringify(reference)}${place}: ${cause}`,
    );
  }

  #whyMissing(url: string | undefined): string {
    if (url === undefined) return 'nothing is fetched, so save that file and refer to its path';
    if (!this.#faults.has(url)) return 'no object is there';
    return (failureIn(nameOf(url), this.#faults.get(url)) as Error).message;
  }

  #readReferred(document: JsonObject, origin: string): void {
    const containers = new Set([document]);
    for (const container of containers) {
      for (const reference of referencesIn(container)) {
        this.#origins.set(container, origin);
        const url = localFileOf(reference, origin);
        if (url && !this.#documents.has(url) && !this.#faults.has(url)) this.#read(url);
      }
      for (const member of Object.values(container))
        if (isPlainContainer(member)) containers.add(member);
    }
  }

  #read(url: string): void {
    try {
      const file = fileURLToPath(url);
      // Reading a pipe or a device may never end.
      if (!statSync(file).isFile()) throw new Failure('it is not a file');
      this.#documents.set(url, readDocument(file));
    } catch (error) {
      this.#faults.set(url, error);
    }
  }
}

function referencesIn(container: JsonObject): string[] {
  const { propertyName, mapping } = container;
  const mapped = propertyName && isRecord(mapping) ? Object.values(mapping) : [];
  return [...REFERENCES.map((keyword) => container[keyword]), ...mapped].filter(
    (reference) => typeof reference === 'string',
  );
}

/** The URL of the file that a reference names, if that is on this machine. */
function localFileOf(reference: string, origin: string): string | undefined {
  if (reference.startsWith('#')) return origin;
  try {
    const url = new URL(reference.split('#')[0]!, origin);
    return url.host === '' && fileURLToPath(url) ? url.href : undefined;
  } catch {
    // It is no URL, or one of another scheme.
    return undefined;
  }
}

function nameOf(url: string): string {
  return relative('.', fileURLToPath(url));
}
