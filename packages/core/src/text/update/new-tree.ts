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
  nodeOrRunAt,
  type OldNode,
  type OldTree,
  pathOf,
  type Words,
} from './node.ts';
import { reuse } from './pair.ts';
import { type Origins, withoutNames } from './readings.ts';
import type { Run } from './runs.ts';

/** What the new tree is read beside. */
interface Context {
  readonly before: OldTree;
  readonly words: Words;
  readonly origins: Origins | undefined;
  readonly runs: readonly Run[];
  /** Is told where each value starts whose text was needed, and that a run hides. */
  readonly wanted: Set<number>;
}

/** The value as `stringify` sees it, after `toJSON` and all the options but `ids` and `money`. */
export function readNewTree(value: unknown, settings: Settings, context: Context): NewNode[] {
  const { before } = context;
  // An infinity that stands for an old `1e400` is no error, and only the writer can tell which do.
  const defers =
    settings.nonFinite === 'error' && before.nodes.some((node) => !Number.isFinite(node.content));
  const builder = new TreeBuilder(context, !!settings.typedRoot);
  const unnamed = withoutNames(settings);
  stringifyAt([], value, defers ? { ...unnamed, nonFinite: 'null' } : unnamed, builder);
  return builder.nodes;
}

class TreeBuilder implements Sink {
  readonly nodes: NewNode[] = [];
  private readonly context: Context;
  private readonly words: Words;
  /** Whether a number type may have rewritten a string. */
  private readonly hasFields: boolean;
  /** By their list, and then by their index. */
  private readonly runs = new Map<unknown, Map<number, Run>>();
  private readonly stack = new MemberStack<NewNode>();
  private parent: NewNode | undefined;
  private held: unknown;
  private original: unknown;

  constructor(context: Context, hasFields: boolean) {
    this.context = context;
    this.words = context.words;
    this.hasFields = hasFields;
    for (const run of context.runs)
      this.runs.set(run.list, (this.runs.get(run.list) ?? new Map()).set(run.index, run));
  }

  skip(container: unknown, index: number): number {
    const run = this.runs.size > 0 && this.runs.get(container)?.get(index);
    if (!run) return 0;
    const old = nodeOrRunAt(this.context.before, run.start);
    // The list may stand in a second place too, or its text under a key that is repeated.
    if (!old || !isAtSamePath(old.parent!, this.parent!)) {
      this.context.wanted.add(run.listStart);
      return 0;
    }
    keepText(this.push(index, old.token, old.content, ''), old);
    return run.count;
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
    const { before, origins, wanted } = this.context;
    const start = isObject(object) ? origins?.get(object) : undefined;
    if (start === undefined) return;
    const origin = nodeAt(before, start);
    if (!origin) wanted.add(start);
    else if (origin.token === node.token) keepText(node, origin);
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

function keepText(node: NewNode, origin: OldNode): void {
  reuse(node, origin);
  node.isOriginal = true;
  origin.isHeld = true;
}

function isAtSamePath(old: OldNode, node: NewNode): boolean {
  const [oldPath, path] = [pathOf(old), pathOf(node)];
  return oldPath.length === path.length && oldPath.every((step, at) => step === path[at]);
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
