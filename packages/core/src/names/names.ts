// Compiles `ids` and `money` to positions, laid over those of `fields`.

import { engineStringify } from '../engine.ts';
import type { Field } from '../fields/field.ts';
import { Position } from '../fields/position.ts';
import { matchesStep } from '../paths/pattern.ts';
import { ALSO, ID, MONEY, QUOTED_MONEY } from './fields.ts';
import { isIdName } from './id-name.ts';
import type { NameOptions } from './options.ts';

export class Names {
  readonly #hasIds: boolean;
  readonly #isAlso: (key: string) => boolean;
  readonly #isExcept: (key: string) => boolean;
  readonly #isMoney: (key: string) => boolean;
  /** By the position in `fields`, or by this object where there is none, and then by the name's field. */
  readonly #positions = new WeakMap<object, Map<Field | undefined, Position>>();

  constructor({ ids, money }: NameOptions) {
    const { also, except } = typeof ids === 'object' ? ids : {};
    this.#hasIds = !!ids;
    this.#isAlso = matcherOf(also);
    this.#isExcept = matcherOf(except);
    this.#isMoney = matcherOf(money);
  }

  /** The position of a value that has this name, and stands at `typed` in `fields`. */
  at(name: string, typed: Position | undefined): Position {
    return this.#positionOf(this.#fieldOf(name), typed);
  }

  #fieldOf(name: string): Field | undefined {
    if (this.#isMoney(name)) return MONEY;
    if (!this.#hasIds || this.#isExcept(name)) return undefined;
    if (this.#isAlso(name)) return ALSO;
    return isIdName(name) ? ID : undefined;
  }

  #positionOf(byName: Field | undefined, typed: Position | undefined): Position {
    const ignores = typed?.ignoresNames;
    let named = ignores ? undefined : byName;
    if (ignores === 'inWriting' && byName === MONEY) named = QUOTED_MONEY;
    let known = this.#positions.get(typed ?? this);
    if (!known) {
      known = new Map();
      this.#positions.set(typed ?? this, known);
    }
    if (!known.has(named)) known.set(named, this.#newPosition(named, typed));
    return known.get(named)!;
  }

  #newPosition(named: Field | undefined, typed: Position | undefined): Position {
    const field = typed?.field ? { ...typed.field, forMisfits: named } : named;
    const position = new Position(field, typed?.itemsAlikeFrom ?? 0, (step) =>
      // The items of a list have its name.
      this.#positionOf(typeof step === 'number' ? named : this.#fieldOf(step), typed?.at(step)),
    );
    position.needsSpelling = !!typed?.needsSpelling;
    position.hasCustomType = !!typed?.hasCustomType;
    return position;
  }
}

function matcherOf(names: readonly string[] = []): (key: string) => boolean {
  const patterns = names.map((name) => name.split('*'));
  return (key) => patterns.some((parts) => matchesStep(parts, key));
}

const MAX_COMPILED = 32;

/** Options are often written in each call, and their positions would then never learn a key. */
const compiled = new Map<string, Names>();

/** `undefined` where neither option is on. */
export function compileNames({ ids, money }: NameOptions): Names | undefined {
  if (!ids && !money?.length) return undefined;
  const lists = typeof ids === 'object' ? [ids.also, ids.except] : !!ids;
  const key = lists === true && !money ? '' : engineStringify([lists, money]);
  if (!compiled.has(key)) {
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    compiled.set(key, new Names({ ids, money }));
  }
  return compiled.get(key);
}
