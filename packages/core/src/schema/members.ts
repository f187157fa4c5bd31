// The keywords that give the members of an object or an array their schemas.

import type { Step } from '../paths/path.ts';
import { type Choice, compositionOf, flatten, type Union } from './composition.ts';
import { type Documents, type JsonObject, keysOf, type Node, own } from './documents.ts';
import { ANY, ARRAY, kindsOf, OBJECT } from './kinds.ts';
import {
  ANYTHING,
  CONTAINER,
  highest,
  IMPOSSIBLE,
  leavesOpen,
  NOTHING,
  OMITS,
  type Say,
  SCALAR,
} from './say.ts';

/** Schemas that all apply on their own, or those that a choice is composed of. */
interface Group {
  /** Only the ones that list members. */
  readonly schemas: readonly Node[];
  readonly choice?: Choice;
}

/** Says, for a container that meets a branch of each union, which unions each member must meet. */
export class Members {
  /** From this index on, no schema tells one item from another. */
  readonly itemsAlikeFrom: number;
  private readonly documents: Documents;
  private readonly isKnown: (format: string) => boolean;
  private readonly groups: readonly Group[];
  /** Many members may refer to one wide union. */
  private readonly sayByChoice = new Map<Choice, Say>();
  private readonly names = new Set<string>();
  /** `undefined` stands for a pattern that JavaScript cannot read. */
  private readonly patterns = new Map<string, RegExp | undefined>();

  constructor(
    unions: readonly Union[],
    documents: Documents,
    isKnown: (format: string) => boolean,
  ) {
    this.documents = documents;
    this.isKnown = isKnown;
    this.groups = unions
      .flatMap((union) => takeApart(union, documents))
      .map((group) => ({ ...group, schemas: group.schemas.filter(listsMembers) }))
      .filter(({ schemas }) => schemas.length > 0);
    let longestTuple = 0;
    for (const { value } of this.groups.flatMap(({ schemas }) => schemas)) {
      for (const name of keysOf(value.properties)) this.names.add(name);
      for (const regex of keysOf(value.patternProperties))
        this.patterns.set(regex, toRegExp(regex));
      for (const tuple of [value.prefixItems, value.items])
        if (Array.isArray(tuple)) longestTuple = Math.max(longestTuple, tuple.length);
    }
    this.itemsAlikeFrom = longestTuple;
  }

  isEmpty(): boolean {
    return this.groups.length === 0;
  }

  /** Steps of one class have the same schemas. The schemas alone bound how many classes there are. */
  classOf(step: Step): Step {
    if (typeof step === 'number') return step;
    if (this.names.has(step)) return `=${step}`;
    return Array.from(this.patterns.values(), (pattern) => Number(pattern?.test(step))).join();
  }

  at(step: Step): Union[] {
    const evaluated = this.collect(step, (schema) => this.evaluatedBy(schema, step));
    if (evaluated.length > 0) return evaluated;
    return this.collect(step, (schema) => this.unevaluatedBy(schema, step));
  }

  /** Merges the branches of each choice by position. */
  private collect(step: Step, schemasOf: (schema: Node) => Node[]): Union[] {
    const { anything } = this.documents;
    return this.groups.flatMap(({ schemas, choice }) => {
      const found = Array.from(new Set(schemas.flatMap(schemasOf)));
      // A single schema asks for all that it finds, such as a property and a pattern.
      if (!choice || found.length === 0) return found.map((schema) => [schema]);
      const telling = found.filter((schema) => this.sayOfMember(schema) !== ANYTHING);
      const isOpen =
        telling.length === 0 ||
        leavesOpen(choice, this.documents, (schema) => this.ownSay(schema, step, schemasOf));
      return [isOpen ? [...telling, anything] : telling];
    });
  }

  private ownSay(schema: Node, step: Step, schemasOf: (schema: Node) => Node[]): Say {
    const isItem = typeof step === 'number';
    if (!(kindsOf(schema.value) & (isItem ? ARRAY : OBJECT))) return IMPOSSIBLE;
    const found = schemasOf(schema);
    if (found.length > 0) return highest(found.map((member) => this.sayOfMember(member)));
    if (this.unevaluatedBy(schema, step).length > 0) return ANYTHING;
    return (isItem ? listsItems : listsProperties)(schema.value) ? OMITS : NOTHING;
  }

  /** A member's schema may be there only to add a description, or a limit. */
  private sayOfMember(member: Node): Say {
    const { parts, choices } = compositionOf(member, this.documents);
    for (const choice of choices) {
      if (!this.sayByChoice.has(choice))
        this.sayByChoice.set(choice, this.sayOfAll(flatten(choice.branches, this.documents)));
    }
    return highest([this.sayOfAll(parts), ...choices.map((one) => this.sayByChoice.get(one)!)]);
  }

  private sayOfAll(schemas: readonly Node[]): Say {
    if (schemas.some(listsMembers)) return CONTAINER;
    const tells = ({ value }: Node): boolean =>
      kindsOf(value) !== ANY || this.isKnown(value.format as string);
    return schemas.some(tells) ? SCALAR : ANYTHING;
  }

  private evaluatedBy(schema: Node, step: Step): Node[] {
    const found =
      typeof step === 'number' ? [this.itemOf(schema, step)] : this.propertyOf(schema, step);
    return found.filter((member) => !!member);
  }

  private unevaluatedBy(schema: Node, step: Step): Node[] {
    const keyword = typeof step === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
    return [this.documents.child(schema, keyword) ?? []].flat();
  }

  private propertyOf(schema: Node, key: string): (Node | undefined)[] {
    const { documents, patterns } = this;
    const regexes = keysOf(schema.value.patternProperties);
    const found = regexes
      .filter((regex) => patterns.get(regex)?.test(key))
      .map((regex) => documents.child(schema, 'patternProperties', regex));
    if (own(schema.value.properties, key) !== undefined)
      found.push(documents.child(schema, 'properties', key));
    // Beside a pattern that cannot be read, no key is known to be additional.
    const isAdditional = found.length === 0 && regexes.every((regex) => patterns.get(regex));
    return isAdditional ? [documents.child(schema, 'additionalProperties')] : found;
  }

  private itemOf(schema: Node, index: number): Node | undefined {
    // Before 2020-12, a tuple was a list under `items`.
    const [tuple, rest] = Array.isArray(schema.value.items)
      ? ['items', 'additionalItems']
      : ['prefixItems', 'items'];
    const path = own(schema.value[tuple], index) === undefined ? [rest] : [tuple, index];
    return this.documents.child(schema, ...path);
  }
}

/** Inside a union, the parts of `allOf` are merged like branches, which keeps positions finite. */
function takeApart(union: Union, documents: Documents): Group[] {
  const { parts, choices } =
    union.length > 1
      ? { parts: [], choices: [{ branches: union }] }
      : compositionOf(union[0]!, documents);
  return [
    { schemas: parts },
    ...choices.map((choice) => ({ schemas: flatten(choice.branches, documents), choice })),
  ];
}

function listsMembers({ value }: Node): boolean {
  return listsProperties(value) || listsItems(value);
}

export function listsProperties(schema: JsonObject): boolean {
  return (
    keysOf(schema.properties).length > 0 ||
    keysOf(schema.patternProperties).length > 0 ||
    (schema.additionalProperties ?? schema.unevaluatedProperties) !== undefined
  );
}

export function listsItems(schema: JsonObject): boolean {
  return (schema.items ?? schema.prefixItems ?? schema.unevaluatedItems) !== undefined;
}

function toRegExp(regex: string): RegExp | undefined {
  // The standard asks for the Unicode flag, under which a needless escape such as `\-` is an error.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(regex, flags);
    } catch {}
  }
  return undefined;
}
