import { tooDeep } from '../errors.ts';
import { last } from '../objects.ts';
import { compile, type Settings, type StringifyOptions } from '../options.ts';
import { formatPath, type Step } from '../paths/path.ts';
import { Scanner } from '../scanner/scanner.ts';
import { END } from '../scanner/tokens.ts';
import { show } from '../show.ts';
import { Output } from '../stringify/output.ts';
import { escapeHtml } from '../stringify/stringify.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { stringifyAt } from './fragment.ts';
import type { JsonToken } from './tokens.ts';

interface Container {
  readonly isArray: boolean;
  /** The key or index under which it stands; `undefined` at the root. */
  readonly step: Step | undefined;
  /** How many items an array has so far. */
  length: number;
}

/**
 * Builds JSON piece by piece, with the options of `stringify`. A call that would make it invalid
 * throws, and changes nothing.
 *
 * @example
 * new JsonWriter().object().key('id').value(5n).end().toString(); // '{"id":5}'
 */
export class JsonWriter {
  readonly #settings: Settings;
  #open: Container[] = [];
  #key: string | undefined;
  #output: Output;
  #budget = new ExpansionBudget();

  constructor(options: StringifyOptions = {}) {
    this.#settings = { ...compile(options), allowNonFinite: false };
    this.#output = new Output(this.#settings.gap, 0);
  }

  object(): this {
    return this.#begin(false);
  }

  array(): this {
    return this.#begin(true);
  }

  /** Closes the innermost object or array. */
  end(): this {
    if (this.#open.length === 0) this.#refuse('there is nothing to end');
    if (this.#key !== undefined) this.#refuse(`the key ${show(this.#key)} has no value`);
    this.#output.close(this.#open.pop()!.isArray);
    return this;
  }

  key(name: string): this {
    if (typeof name !== 'string') this.#refuse(`a key must be a string, not ${show(name)}`);
    if (last(this.#open)?.isArray !== false) this.#refuse('a key belongs in an object');
    if (this.#key !== undefined) this.#refuse(`the key ${show(this.#key)} has no value`);
    this.#key = name;
    return this;
  }

  /** Writes any value as `stringify` would. */
  value(value: unknown): this {
    const json = stringifyAt(this.#nextPath(), value, this.#settings, undefined, this.#budget);
    this.#output.add(this.#takeStep(), json);
    return this;
  }

  /** Writes the text of one JSON value as it is, after checking it. */
  raw(text: string): this {
    if (typeof text !== 'string') this.#refuse(`raw text must be a string, not ${show(text)}`);
    const depth = this.#nextPath().length;
    const scanner = new Scanner(text, {
      ...this.#settings,
      maxDepth: this.#settings.maxDepth - depth,
    });
    while (scanner.next() !== END);
    this.#output.add(this.#takeStep(), text.trim());
    return this;
  }

  /** Writes a token from `tokens`, under its own key unless `key` has just given another. */
  token({ type, raw, key }: Pick<JsonToken, 'type' | 'raw'> & Partial<JsonToken>): this {
    const isArray = last(this.#open)?.isArray;
    if (type === 'objectEnd' || type === 'arrayEnd') {
      if (isArray !== (type === 'arrayEnd')) this.#refuse(`${type} does not match what is open`);
      return this.end();
    }
    const keyBefore = this.#key;
    if (isArray === false && typeof key === 'string') this.#key ??= key;
    try {
      return type === 'object' || type === 'array' ? this.#begin(type === 'array') : this.raw(raw);
    } catch (error) {
      this.#key = keyBefore;
      throw error;
    }
  }

  reset(): this {
    this.#open = [];
    this.#budget = new ExpansionBudget();
    this.#key = undefined;
    this.#output = new Output(this.#settings.gap, 0);
    return this;
  }

  /** The finished document. */
  toString(): string {
    if (this.#open.length > 0) this.#refuse('an object or array is still open');
    const text = this.#output.text() ?? this.#refuse('nothing has been written');
    return escapeHtml(text, this.#settings);
  }

  #begin(isArray: boolean): this {
    const path = this.#nextPath();
    if (path.length >= this.#settings.maxDepth) throw tooDeep(this.#settings.maxDepth, path);
    this.#output.open(this.#takeStep(), isArray);
    this.#open.push({ isArray, step: last(path), length: 0 });
    return this;
  }

  #path(): Step[] {
    return this.#open.slice(1).map(({ step }) => step!);
  }

  /** The path of the next value, provided that one may come now. */
  #nextPath(): Step[] {
    const parent = last(this.#open);
    if (!parent) return this.#output.text() ? this.#refuse('the document is already complete') : [];
    const step = parent.isArray ? parent.length : this.#key;
    return [...this.#path(), step ?? this.#refuse('a value in an object needs a key')];
  }

  /** The key or index of the value being written, which uses it up. */
  #takeStep(): Step {
    const parent = last(this.#open);
    const step = this.#key ?? (parent ? parent.length++ : 0);
    this.#key = undefined;
    return step;
  }

  #refuse(reason: string): never {
    throw new TypeError(`JsonWriter: ${reason} (at ${formatPath(this.#path())})`);
  }
}
