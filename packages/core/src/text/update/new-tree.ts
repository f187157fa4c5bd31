import { isJsonNumber } from '../../numbers/json-number.ts';
import { isIntegerLiteral } from '../../numbers/literal.ts';
import { isObject } from '../../objects.ts';
import type { Settings, Untyped } from '../../options.ts';
import type { Step } from '../../paths/path.ts';
import { ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING, type Token } from '../../scanner/tokens.ts';
import { unbox } from '../../stringify/boxed.ts';
import type { Sink } from '../../stringify/general.ts';
import { stringifyAt } from '../fragment.ts';
import {
  MemberStack,
  type NewNode,
  NO_MEMBERS,
  type NumberForm,
  nodeAt,
  type OldTree,
  type Words,
} from './node.ts';
import { reuse } from './pair.ts';
import { type Origins, withoutNames } from './readings.ts';

/** The value as `stringify` sees it, after `toJSON` and all the options but `ids` and `money`. */
export function readNewTree(
  value: unknown,
  settings: Settings,
  words: Words,
  before: OldTree,
  origins?: Origins,
): NewNode[] {
  // An infinity that stands for an old `1e400` is no error, and only the writer can tell which do.
  const defers =
    settings.nonFinite === 'error' && before.nodes.some((node) => !Number.isFinite(node.content));
  const builder = new TreeBuilder(before, words, !!settings.typedRoot, origins);
  const unnamed = withoutNames(settings);
  stringifyAt([], value, defers ? { ...unnamed, nonFinite: 'null' } : unnamed, builder);
  return builder.nodes;
}

class TreeBuilder implements Sink {
  readonly nodes: NewNode[] = [];
  private readonly before: OldTree;
  private readonly words: Words;
  /** Whether a number type may have rewritten a string. */
  private readonly hasFields: boolean;
  private readonly origins: Origins | undefined;
  private readonly stack = new MemberStack<NewNode>();
  private parent: NewNode | undefined;
  private held: unknown;
  private original: unknown;

  constructor(before: OldTree, words: Words, hasFields: boolean, origins: Origins | undefined) {
    this.before = before;
    this.origins = origins;
    this.words = words;
    this.hasFields = hasFields;
  }

  hold(value: unknown, original: unknown): void {
    this.original = original;
    this.held = value;
  }

  open(step: Step, isArray: boolean): void {
    this.parent = this.push(step, isArray ? ARRAY : OBJECT, 0, '');
    this.recognise(this.parent, this.held);
  }

  close(): void {
    this.parent!.members = this.stack.close();
    this.parent = this.parent!.parent;
  }

  add(step: Step, json: string | undefined): void {
    if (json === undefined) {
      if (typeof step === 'number') this.push(step, NULL, 0, 'null');
      return;
    }
    this.recognise(this.pushLeaf(step, json), this.original);
  }

  /** There is no text yet, but there is a value unless this is `undefined`. */
  text(): string | undefined {
    return this.nodes.length > 0 ? '' : undefined;
  }

  /** Gives a node the text from which its very object was read. */
  private recognise(node: NewNode, object: unknown): void {
    const start = isObject(object) ? this.origins?.get(object) : undefined;
    const origin = start === undefined ? undefined : nodeAt(this.before, start);
    if (origin?.token !== node.token) return;
    reuse(node, origin);
    node.isOriginal = true;
    origin.isHeld = true;
  }

  private pushLeaf(step: Step, json: string): NewNode {
    const held = isObject(this.held) && !isJsonNumber(this.held) ? unbox(this.held) : this.held;
    const isPlain = typeof held === 'number';
    const first = json[0];
    if (isPlain && !Number.isFinite(held))
      return this.push(step, NUMBER, held, json, 'double', true);
    if (typeof held === 'string' && !this.hasFields)
      return this.push(step, STRING, this.words.of(held).id, json);
    if (first === '"') return this.push(step, STRING, this.words.ofJson(json).id, json);
    if (first === 'n') return this.push(step, NULL, 0, json);
    if (first === 't' || first === 'f')
      return this.push(step, BOOLEAN, first === 't' ? 1 : 0, json);
    if (Number(json) === held) return this.push(step, NUMBER, held as number, json, 'double', true);
    return this.push(step, NUMBER, Number(json), json, exactForm(held, json), isPlain);
  }

  private push(
    step: Step,
    token: Token,
    content: number,
    json: string,
    form?: NumberForm,
    isPlain: boolean = false,
  ): NewNode {
    const { parent } = this;
    const key = parent && typeof step === 'string' ? this.words.ofKey(step) : undefined;
    const node: NewNode = {
      parent,
      index: this.stack.nextIndex(),
      step,
      key,
      label: key?.id ?? parent?.label ?? 0,
      token,
      content,
      members: NO_MEMBERS,
      hash: 0,
      group: undefined,
      json,
      form,
      isPlain,
      slot: undefined,
      source: undefined,
      isOriginal: false,
      isSame: false,
    };
    this.nodes.push(node);
    this.stack.add(node);
    return node;
  }
}

function exactForm(held: unknown, json: string): NumberForm {
  const isSpelt =
    isJsonNumber(held) ||
    (JSON as Untyped).isRawJSON?.(held) ||
    // An integer type gives the same digits for `1e3` as for `1000`.
    (held === json && !isIntegerLiteral(json)) ||
    // `float()` may turn a string into a bare NaN or Infinity, which has no digits to compare.
    /[IN]/.test(json);
  return isSpelt ? 'spelling' : 'value';
}
