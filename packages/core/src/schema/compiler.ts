// Compiles schemas to positions, each when a document first reaches it.

import type { Field } from '../fields/field.ts';
import { compileFields, type Fields, SCHEMA_ROOT } from '../fields/fields.ts';
import { Position } from '../fields/position.ts';
import type { Step } from '../paths/path.ts';
import { traitsOf } from '../types/traits.ts';
import { type Alternative, allowedBy } from './allowed.ts';
import type { Union } from './composition.ts';
import type { Documents } from './documents.ts';
import {
  type FormatTable,
  formatTable,
  holdsStrings,
  keepsNumbers,
  typeOfFormats,
} from './formats.ts';
import { allKinds, NUMBER, NUMERAL, OTHER, STRING } from './kinds.ts';
import { Members } from './members.ts';
import type { SchemaOptions } from './options.ts';

export class Compiler {
  private readonly documents: Documents;
  private readonly options: SchemaOptions;
  private readonly formats: FormatTable;
  private readonly isKnown = (format: string): boolean => this.formats.has(format);
  /** The same schemas give the same position, so a recursive schema becomes a loop of them. */
  private readonly positions = new Map<string, Position | undefined>();

  constructor(documents: Documents, options: SchemaOptions) {
    this.documents = documents;
    this.options = { ...options };
    this.formats = formatTable(options.formats);
  }

  /** The fields of a document that meets any of these schemas. */
  fieldsOf(schemas: Union): Fields {
    const root = compileFields({ ...this.options.fields, [SCHEMA_ROOT]: this.rootOf(schemas) });
    return Object.freeze({ [SCHEMA_ROOT]: root });
  }

  /** The position of such a document by its schemas alone, without the option `fields`. */
  rootOf(schemas: Union): Position | undefined {
    return this.positionOf(schemas.length > 0 ? [schemas] : []);
  }

  /** The position of a value that meets a branch of each union. */
  private positionOf(unions: readonly Union[]): Position | undefined {
    const distinct = new Map(unions.map((union) => [nameOf(union), union]));
    const name = [...distinct.keys()].sort().join('&');
    if (!this.positions.has(name)) this.positions.set(name, this.compile([...distinct.values()]));
    return this.positions.get(name);
  }

  private compile(unions: readonly Union[]): Position | undefined {
    const alternatives = allowedBy(unions, this.documents, this.isKnown);
    const kinds = allKinds(alternatives.map((alternative) => alternative.kinds));
    const field = this.fieldOf(alternatives, kinds);
    // A string that spells no number is safe from `ids` and `money` as it is.
    const isString = !!(kinds & NUMERAL) && !(kinds & NUMBER);
    const members = new Members(unions, this.documents, this.isKnown);
    if (!field && !isString && members.isEmpty()) return undefined;
    const byClass = new Map<Step, Position | undefined>();
    const position = new Position(field, members.itemsAlikeFrom, (step) => {
      const stepClass = members.classOf(step);
      if (!byClass.has(stepClass)) byClass.set(stepClass, this.positionOf(members.at(step)));
      return byClass.get(stepClass);
    });
    if (isString) position.ignoresNames = 'inWriting';
    return position;
  }

  private fieldOf(alternatives: readonly Alternative[], kinds: number): Field | undefined {
    const named = new Set(alternatives.flatMap(({ formats }) => formats));
    const type = typeOfFormats(Array.from(named).sort(), this.formats);
    if (!type) return undefined;
    const mayNotApply = alternatives.some((alternative) => this.allowsAnyNumber(alternative));
    if (mayNotApply && !keepsNumbers(type)) return undefined;

    // Beside a UUID, the `'7'` that the program holds can only have been the number.
    const ownsNumerals = !!(kinds & STRING) && !(kinds & NUMERAL) && holdsStrings(type);
    const insists = this.options.strict && !mayNotApply;
    return {
      type,
      traits: traitsOf(type),
      passesStrings: mayNotApply || (!!(kinds & STRING) && !ownsNumerals),
      passesNonNumbers: !insists || !!(kinds & OTHER) || ownsNumerals,
      passesMisfits: !insists,
    };
  }

  private allowsAnyNumber({ isOpen, kinds, formats }: Alternative): boolean {
    return isOpen && !!(kinds & NUMBER) && !typeOfFormats(formats, this.formats);
  }
}

function nameOf(union: Union): string {
  return union
    .map(({ id }) => id)
    .sort()
    .join('|');
}
