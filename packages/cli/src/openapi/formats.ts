// `--format` and `--property`, which rewrite the description before anything is made from it.

import {
  FRACTIONAL_FORMATS,
  isRecord,
  type JsonObject,
  keywordsFor,
  reach,
  typesOf,
} from '@jsonum/core/internal/schema';
import { Failure } from '../failure.ts';
import { isAboutNumbers, positionOfFormat } from './held.ts';
import { NamedSchemas } from './named-schemas.ts';
import {
  isNumericType,
  type Kind,
  mapParts,
  parameterNameOf,
  without,
  withType,
} from './structure.ts';

const BY_VALUE = 'none';

export interface Rule {
  readonly flag: 'format' | 'property';
  /** The argument as it was given. */
  readonly text: string;
  readonly pattern: RegExp;
  readonly format: string;
}

export function parseRule(flag: Rule['flag'], text: string): Rule {
  const [, name, format] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!name || !format) {
    const form =
      flag === 'format' ? 'FROM=TO, as in double=decimal' : "NAME=TO, as in '*_id=int64'";
    throw new Failure(`--${flag} ${text}: expected ${form}`);
  }
  if (format !== BY_VALUE && !positionOfFormat(format)) {
    throw new Failure(
      `--${flag} ${text}: ${format} is no number format, such as int64, decimal, double or ${BY_VALUE}`,
    );
  }
  const source = name.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*');
  return { flag, text, pattern: new RegExp(`^${source}$`, 's'), format };
}

/** A numeric property that no rule has changed. */
export interface Property {
  readonly name: string;
  readonly schema: JsonObject;
}

export interface Rewritten {
  readonly document: JsonObject;
  readonly unusedRules: readonly Rule[];
  readonly untouched: readonly Property[];
}

/** Where the value of a property may be described: a list of ids counts, and a map does not. */
const VALUE_KEYWORDS = keywordsFor('part', 'branch', 'outcome', 'items');

/** Applies the rules to a bundled description. A whole name wins over one with `*`, then the last. */
export function rewriteFormats(document: JsonObject, rules: readonly Rule[]): Rewritten {
  const schemas = new NamedSchemas(document);
  const used = new Set<Rule>();
  const untouched: Property[] = [];

  function find(flag: Rule['flag'], name: unknown): Rule | undefined {
    if (typeof name !== 'string') return undefined;
    const matches = rules.filter((rule) => rule.flag === flag && rule.pattern.test(name));
    return matches.findLast(({ text }) => !text.includes('*')) ?? matches.at(-1);
  }

  /** As in the option `formats`, `integer` and `number` stand for a schema with no known format. */
  const formatRuleFor = (schema: JsonObject): Rule | undefined =>
    find('format', schema.format) ??
    (positionOfFormat(schema.format)
      ? undefined
      : find('format', typesOf(schema).find(isNumericType)));

  /** Those of a value's schemas that are about numbers, here or behind references. */
  function numericSchemasOf(start: JsonObject): JsonObject[] {
    const innerOf = (schema: JsonObject): JsonObject[] =>
      [schemas.targetOf(schema.$ref), ...VALUE_KEYWORDS.map((key) => schema[key])]
        .flat()
        .filter(isRecord);
    return reach([start], innerOf).filter(isAboutNumbers);
  }

  /** Other properties may share a target, so this one gets a copy of its own. */
  function giveFormat(schema: JsonObject, rule: Rule, around: readonly JsonObject[]): JsonObject {
    const target = schemas.targetOf(schema.$ref);
    if (target && !around.includes(target) && numericSchemasOf(target).length > 0)
      return giveFormat({ ...target, ...without(schema, ['$ref']) }, rule, [...around, target]);
    const copy = mapParts(schema, 'schema', (member, kind, key) => {
      if (!VALUE_KEYWORDS.includes(key)) return rewrite(member, kind, key);
      const give = (inner: JsonObject): JsonObject => giveFormat(inner, rule, around);
      return kind === 'schema' ? give(member) : mapParts(member, kind, give);
    });
    return isAboutNumbers(schema) ? apply(rule, copy) : copy;
  }

  function apply(rule: Rule, schema: JsonObject): JsonObject {
    used.add(rule);
    const { format } = rule;
    if (format === BY_VALUE) return without(schema, ['format']);
    // The core gives such a format no effect on an integer.
    const isFractional = FRACTIONAL_FORMATS.includes(format);
    return { ...(isFractional ? withType(schema, 'number', isNumericType) : schema), format };
  }

  function rewriteNamed(schema: JsonObject, name: unknown): JsonObject {
    const rule = find('property', name);
    return rule ? giveFormat(schema, rule, []) : rewrite(schema, 'schema');
  }

  function rewriteProperty(schema: JsonObject, _kind: Kind, name: string): JsonObject {
    if (!find('property', name)) {
      for (const numeric of numericSchemasOf(schema))
        if (!formatRuleFor(numeric)) untouched.push({ name, schema: numeric });
    }
    return rewriteNamed(schema, name);
  }

  function rewrite(part: JsonObject, kind: Kind, key?: string): JsonObject {
    if (kind === 'schemas' && key === 'properties') return mapParts(part, kind, rewriteProperty);
    // An id that a response gave must fit the parameter that takes it.
    const parameter = parameterNameOf(part);
    if (kind === 'schema' && find('property', parameter)) return rewriteNamed(part, parameter);
    const copy = mapParts(part, kind, (member, memberKind, memberKey) =>
      kind === 'object' && memberKind === 'schema' && parameter !== undefined
        ? rewriteNamed(member, parameter)
        : rewrite(member, memberKind, memberKey),
    );
    const rule = kind === 'schema' && isAboutNumbers(part) && formatRuleFor(part);
    return rule ? apply(rule, copy) : copy;
  }

  const rewritten = rewrite(document, 'object');
  return { document: rewritten, unusedRules: rules.filter((rule) => !used.has(rule)), untouched };
}
