import { detach } from '../../detach.ts';
import { exactDouble } from '../../numbers/double.ts';
import { isIntegerLiteral } from '../../numbers/literal.ts';
import type { Sign } from './signs.ts';

/** The names of the number types that a survey proposes. */
export type ProposedType = 'int64' | 'uint64' | 'integer' | 'decimal';

/** What is known of the values at one place. */
export class Tally {
  /** How many of them `parse` would keep. */
  keptCount = 0;
  /** The first kept literal whose value a double changes, or else the first. */
  example = '';
  hasNumbers = false;
  hasNonNumbers = false;
  /** Most places show none. */
  signs: Set<Sign> | undefined;
  #exampleChanges = false;
  #fitsInt64 = true;
  #fitsUint64 = true;
  #fitsInteger = true;

  /** The narrowest type that takes every number here, the plain ones included. */
  get type(): ProposedType {
    if (!this.#fitsInteger) return 'decimal';
    if (this.#fitsInt64) return 'int64';
    return this.#fitsUint64 ? 'uint64' : 'integer';
  }

  addNonNumber(): void {
    this.hasNonNumbers = true;
  }

  addPlain(literal: string): void {
    this.hasNumbers = true;
    this.#fitsInteger &&= isIntegerLiteral(literal);
    if (literal[0] === '-') this.#fitsUint64 = false;
  }

  addKept(literal: string): void {
    this.addPlain(literal);
    this.keptCount++;
    if (!this.#exampleChanges) this.#offerExample(literal, Number.isNaN(exactDouble(literal)));
    if (!this.#fitsInteger || !(this.#fitsInt64 || this.#fitsUint64)) return;
    const value = BigInt(literal);
    this.#fitsInt64 &&= BigInt.asIntN(64, value) === value;
    this.#fitsUint64 &&= BigInt.asUintN(64, value) === value;
  }

  addSigns(signs: Iterable<Sign>): void {
    for (const sign of signs) {
      this.signs ??= new Set();
      this.signs.add(sign);
    }
  }

  absorb(other: Tally): void {
    this.addSigns(other.signs ?? []);
    this.keptCount += other.keptCount;
    this.hasNumbers ||= other.hasNumbers;
    this.hasNonNumbers ||= other.hasNonNumbers;
    this.#fitsInt64 &&= other.#fitsInt64;
    this.#fitsUint64 &&= other.#fitsUint64;
    this.#fitsInteger &&= other.#fitsInteger;
    if (!this.#exampleChanges) this.#offerExample(other.example, other.#exampleChanges);
  }

  #offerExample(literal: string, changes: boolean): void {
    if (this.example && !changes) return;
    this.example = detach(literal);
    this.#exampleChanges = changes;
  }
}
