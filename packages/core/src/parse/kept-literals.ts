/** A bigint where that is quickest to make, and otherwise the literal's text. */
export type KeptLiteral = bigint | string;

/** The kept literals of a text, in order. The probe adds them, and the walk takes them. */
export class KeptLiterals {
  /** Whether a literal that is not kept, such as `0.1` or `1e18`, may be the twin of one that is. */
  mayHavePlainTwin = false;
  /** How many have been taken in their turn. */
  taken = 0;
  /** No number nearer to zero than this was kept. */
  leastSize = Infinity;
  readonly #literals: KeptLiteral[] = [];
  /** What the engine makes of each. */
  readonly #doubles: number[] = [];
  #byDouble: Map<number, KeptLiteral | undefined> | undefined;
  #wasTakenOutOfTurn = false;

  add(literal: KeptLiteral, double: number): void {
    this.#literals.push(literal);
    this.#doubles.push(double);
    this.leastSize = Math.min(this.leastSize, Math.abs(double));
  }

  isEmpty(): boolean {
    return this.#literals.length === 0;
  }

  /** The kept literal that the engine made this number of, if there is one. */
  take(double: number): KeptLiteral | undefined {
    if (double === this.#doubles[this.taken]) return this.#literals[this.taken++];
    const literal = this.#find(double);
    if (literal) this.#wasTakenOutOfTurn = true;
    return literal;
  }

  /** After the walk. Keys such as "7" move to the front, so twins could swap with no other sign. */
  mayHaveMisplacedTwins(metIndexKey: boolean): boolean {
    const wasOutOfOrder = this.#wasTakenOutOfTurn || this.taken < this.#doubles.length;
    if (wasOutOfOrder && this.mayHavePlainTwin) return true;
    return (wasOutOfOrder || metIndexKey) && this.#includesTwins();
  }

  /** Whether there may be twins, which a repeated key could have moved or dropped. */
  reliesOnOrder(metSiblings: boolean, keys: number): boolean {
    const { length } = this.#doubles;
    if (length > 0 && this.mayHavePlainTwin) return true;
    // Where keys are few, counting them is quicker than looking for twins.
    return metSiblings && (keys < length * 16 || this.#includesTwins());
  }

  #includesTwins(): boolean {
    return this.#doubles.some((double, index) => this.#find(double) !== this.#literals[index]);
  }

  #find(double: number): KeptLiteral | undefined {
    this.#byDouble ??= new Map(this.#doubles.map((key, index) => [key, this.#literals[index]]));
    return this.#byDouble.get(double);
  }
}
