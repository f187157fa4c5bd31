// How `ids` and `money` give way to a route's schema, on a server that applies that schema itself.

import { type Field, PASSED } from '../fields/field.ts';
import { compileFields, type Fields, type FieldsOption, SCHEMA_ROOT } from '../fields/fields.ts';
import { Position } from '../fields/position.ts';
import { plainNumber } from '../numbers/double.ts';
import { isJsonNumber, wrapScanned } from '../numbers/json-number.ts';
import { isIntegerLiteral } from '../numbers/literal.ts';
import type { ParseOptions } from '../options.ts';
import type { Step } from '../paths/path.ts';

type KeepOptions = Pick<ParseOptions, 'keep' | 'integers' | 'decimals'>;
type Layers = readonly (Position | undefined)[];
type Decide = (layers: Layers) => Pick<Position, 'field' | 'ignoresNames'>;

/** In `schema`, every place that takes a number has a type. The types themselves are not applied. */
interface RouteFields {
  readonly schema: Fields;
  /** The option `fields`. */
  readonly chosen: FieldsOption;
}

/**
 * The `fields` for a request's body. Where the schema takes a number, it is read as it would be
 * without `ids` and `money`, which is by `unnamed` or else by value.
 */
export function requestFields(
  { schema, chosen }: RouteFields,
  unnamed: FieldsOption,
  options: KeepOptions,
): Fields {
  const byValue = withoutNames(options);
  return overlay([unnamed, chosen, schema], ([inUnnamed, inChosen, inSchema]) => ({
    field: inUnnamed?.field ?? (inSchema?.field && byValue),
    ignoresNames: inChosen?.ignoresNames,
  }));
}

/** The `fields` for what the schema's serializer has written. A string that it lists stays one. */
export function replyFields({ schema, chosen }: RouteFields): Fields {
  return overlay([chosen, schema], ([inChosen, inSchema]) => ({
    field: inChosen?.field,
    ignoresNames:
      inChosen?.ignoresNames ??
      (inSchema?.field?.passesStrings ? 'inWriting' : inSchema?.ignoresNames),
  }));
}

/** Any field hides the names at its place. This one also undoes how `ids` reads under every name. */
function withoutNames({ keep, integers, decimals }: KeepOptions): Field {
  function decode(input: unknown): unknown {
    if (!isJsonNumber(input)) return PASSED;
    const { text } = input;
    const isKept =
      keep === 'all' || Number.isNaN(plainNumber(text, 0, text.length, keep === 'spelling'));
    if (!isKept) return PASSED;
    // An option that was given wins over `ids` anyway.
    if (isIntegerLiteral(text)) return integers ? PASSED : BigInt(text);
    return decimals ? PASSED : wrapScanned(text);
  }
  return {
    type: { name: 'number', decode, encode: (value) => value },
    passesNonNumbers: true,
    traits: {
      min: undefined,
      max: undefined,
      needsSpelling: true,
      quoted: false,
      isNoNumber: () => true,
    },
  };
}

/** Follows several `fields` through a document at once. `decide` says what holds at each place. */
function overlay(all: readonly FieldsOption[], decide: Decide): Fields {
  // The same layers give the same position, so a recursive schema stays a loop.
  const ids = new Map<Position | undefined, number>();
  const idOf = (layer?: Position): number => ids.get(layer) ?? ids.set(layer, ids.size).get(layer)!;
  const positions = new Map<string, Position>();

  function positionOf(layers: Layers): Position | undefined {
    if (!layers.some(Boolean)) return undefined;
    const name = layers.map(idOf).join();
    if (!positions.has(name)) {
      const { field, ignoresNames } = decide(layers);
      const itemsAlikeFrom = Math.max(...layers.map((layer) => layer?.itemsAlikeFrom ?? 0));
      const position = new Position(field, itemsAlikeFrom, (step) =>
        positionOf(layers.map((layer) => memberOf(layer, step))),
      );
      position.ignoresNames = ignoresNames;
      // Only a root is asked these.
      position.needsSpelling = true;
      position.hasCustomType = layers.some((layer) => layer?.hasCustomType);
      positions.set(name, position);
    }
    return positions.get(name);
  }

  return Object.freeze({ [SCHEMA_ROOT]: positionOf(all.map(compileFields)) });
}

/** The host has accepted the schema, so a reference that cannot be followed only means no types. */
function memberOf(position: Position | undefined, step: Step): Position | undefined {
  try {
    return position?.at(step);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}
