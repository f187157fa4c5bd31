// Walks a description's schemas beside the core's positions, to say what the program holds at each.

import { positionsBySchema } from '@jsonum/core/internal/command';
import { isRecord, type JsonObject, SAME_VALUE, SUBSCHEMAS } from '@jsonum/core/internal/schema';
import { Failure } from '../failure.ts';
import { pinDiscriminator, remapDiscriminator } from './discriminators.ts';
import { type Held, heldAt, isAboutNumbers, optionsFor, type Position } from './held.ts';
import { NamedSchemas } from './named-schemas.ts';
import { type Kind, mapParts, parameterNameOf, without } from './structure.ts';

/** Where a schema stands. */
export interface Place {
  readonly position: Position;
  /** That of the nearest property, or else of the named schema. */
  readonly name: string;
  readonly inParameter: boolean;
}

/** Gives the schema that is to stand for a numeric one. */
export type Retype = (schema: JsonObject, held: Held, place: Place) => JsonObject;

/** The position of an inner schema's value, from that of the outer one's. */
type Move = (position: Position) => Position;

/** Stands for any key that no schema lists. */
const OTHER_KEY = '\0';
/** A schema mostly has one position, but unions that recurse can double their number with each. */
const MAX_POSITIONS_PER_SCHEMA = 10;

/**
 * A copy of a bundled description, in which `retype` has replaced each numeric schema.
 *
 * The branches of a union share their positions, so a named schema may have other types there than
 * on its own. Such a use gets a variant of it, under a name of its own.
 */
export function retypeNumbers(document: JsonObject, strings: boolean, retype: Retype): JsonObject {
  const positionOf = positionsBySchema(document, optionsFor(strings));
  const schemas = new NamedSchemas(document);
  const variants = new Map<JsonObject, { position: Position; reference: string }[]>();

  const met = { schemas: new Set<JsonObject>(), positions: new Set<Position>() };

  function meet(schema: JsonObject, position: Position): void {
    met.schemas.add(schema);
    met.positions.add(position);
    if (met.positions.size <= (met.schemas.size + 10) * MAX_POSITIONS_PER_SCHEMA) return;
    throw new Failure(
      'The unions of this description merge its schemas in too many ways to write types for. --out alone, without --strings, still works',
    );
  }

  function copyPart(part: JsonObject, kind: Kind, name: string, inParameter = false): JsonObject {
    if (kind === 'schema')
      return copySchema(part, { position: positionOf(part), name, inParameter });
    const isParameter = kind === 'object' && parameterNameOf(part) !== undefined;
    return mapParts(part, kind, (member, memberKind, key) =>
      copyPart(member, memberKind, kind === 'schemas' ? key : '', isParameter),
    );
  }

  function copySchema(schema: JsonObject, place: Place): JsonObject {
    const { position, inParameter } = place;
    meet(schema, position);
    const target = schemas.targetOf(schema.$ref);
    // A named schema also serves bodies, so a parameter gets a copy of its own.
    if (inParameter && target && isPlainNumber(target) && heldAt(position) !== 'number')
      return copySchema({ ...target, ...without(schema, ['$ref']) }, place);

    let copy = mapInnerSchemas(schema, (inner, move, name = place.name) =>
      copySchema(inner, { position: move ? move(position) : positionOf(inner), name, inParameter }),
    );
    if (target) copy = { ...copy, $ref: refer(schema.$ref as string, target, position) };
    copy = remapDiscriminator(schema, copy, schemas);
    return isAboutNumbers(schema) ? retype(copy, heldAt(position), place) : copy;
  }

  function refer(original: string, target: JsonObject, position: Position): string {
    const known = variants.get(target) ?? [{ position: positionOf(target), reference: original }];
    variants.set(target, known);
    const alike = known.find((variant) => holdsAlike(target, variant.position, position));
    if (alike) return alike.reference;

    const name = schemas.reserve(schemas.nameIn(original));
    const reference = schemas.referenceTo(name);
    known.push({ position, reference });
    schemas.set(
      name,
      copySchema(pinDiscriminator(target, original, schemas), {
        position,
        name: schemas.nameIn(original),
        inParameter: false,
      }),
    );
    return reference;
  }

  /** Whether each numeric schema in or below `start` is held as the same from both positions. */
  function holdsAlike(start: JsonObject, first: Position, second: Position): boolean {
    const pending: [JsonObject, Position, Position][] = [[start, first, second]];
    const visited = new Map<JsonObject, [Position, Position][]>();
    for (const [schema, a, b] of pending) {
      const pairs = visited.get(schema) ?? [];
      if (a === b || pairs.some((pair) => pair[0] === a && pair[1] === b)) continue;
      visited.set(schema, [...pairs, [a, b]]);
      meet(schema, b);
      if (isAboutNumbers(schema) && heldAt(a) !== heldAt(b)) return false;
      const target = schemas.targetOf(schema.$ref);
      if (target) pending.push([target, a, b]);
      mapInnerSchemas(schema, (inner, move) => move && pending.push([inner, move(a), move(b)]));
    }
    return true;
  }

  return schemas.addTo(copyPart(document, 'object', ''));
}

function isPlainNumber(schema: JsonObject): boolean {
  return isAboutNumbers(schema) && !['$ref', ...SAME_VALUE].some((keyword) => keyword in schema);
}

/** `move` is `undefined` where no position follows from the outer one, as under `not` or `$defs`. */
function mapInnerSchemas(
  schema: JsonObject,
  change: (inner: JsonObject, move: Move | undefined, property?: string) => unknown,
): JsonObject {
  return mapParts(schema, 'schema', (member, kind, keyword) =>
    kind === 'schema'
      ? change(member, moveFor(schema, keyword))
      : mapParts(member, kind, (inner, _kind, key) =>
          isRecord(inner)
            ? change(
                inner,
                moveFor(schema, keyword, key),
                keyword === 'properties' ? key : undefined,
              )
            : inner,
        ),
  );
}

function moveFor(schema: JsonObject, keyword: string, key?: string): Move | undefined {
  if (SAME_VALUE.includes(keyword)) return (position) => position;
  const step = stepFor(schema, keyword, key);
  return step === undefined ? undefined : (position) => position?.at(step);
}

function stepFor(schema: JsonObject, keyword: string, key?: string): string | number | undefined {
  switch (SUBSCHEMAS.get(keyword)?.role) {
    case 'property':
      return key;
    case 'otherProperties':
      // A pattern might take the stand-in for its own.
      return schema.patternProperties ? undefined : OTHER_KEY;
    case 'items':
      return key === undefined
        ? ([schema.prefixItems, schema.items].find(Array.isArray)?.length ?? 0)
        : Number(key);
    default:
      return undefined;
  }
}
