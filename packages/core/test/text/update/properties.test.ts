import { parse, stringify } from '@jsonum/core';
import { format, getRaw, update } from '@jsonum/core/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { documents, SEED, tameDocuments } from '../../support/helpers.ts';

const isContainer = (value) =>
  Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);

/** Every container in a value, with its path. */
function containersOf(value, path = []) {
  if (!isContainer(value)) return [];
  const inner = Object.entries(value).flatMap(([key, member]) =>
    containersOf(member, [...path, key]),
  );
  return [{ container: value, path }, ...inner];
}

const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('set', 'add', 'remove', 'reverse', 'graft'),
    where: fc.nat(),
    which: fc.nat(),
    value: fc.jsonValue({ maxDepth: 2 }),
  }),
  { minLength: 1, maxLength: 4 },
);

/** Changes a value in place, and returns the path of the container that changed. */
function apply(root, { kind, where, which, value }) {
  const all = containersOf(root);
  if (all.length === 0) return [];
  const { container, path } = all[where % all.length];
  const keys = Object.keys(container);
  const key = keys[which % keys.length];
  const given =
    kind === 'graft' ? parse(stringify(all[which % all.length].container)) : structuredClone(value);
  if (Array.isArray(container)) {
    if (kind === 'reverse') container.reverse();
    else if (kind === 'remove') container.splice(key, 1);
    else container.splice(key, kind === 'set' ? 1 : 0, given);
  } else if (kind === 'remove') delete container[key];
  else container[kind === 'set' && key !== '__proto__' ? key : `k${which % 3}`] = given;
  return path;
}

/** The result, or `undefined` if twins could not be told apart. */
function unlessInexact(call) {
  try {
    return call();
  } catch (error) {
    if (error.code !== 'inexact') throw error;
  }
}

/** Natively parsed, with sorted keys, and with the one zero that `stringify` writes. */
const doublesOf = (text) => stringify(JSON.parse(text), { sortKeys: true });

test('without an edit the text comes back, however it was read', () => {
  const readers = [
    {},
    { keep: 'spelling' },
    { keep: 'all' },
    { decimals: 'number' },
    { integers: 'number' },
  ];
  fc.assert(
    fc.property(documents, (text) => {
      expect(update(text, JSON.parse(text))).toBe(text);
      for (const options of readers) expect(update(text, parse(text, options))).toBe(text);
    }),
    SEED,
  );
});

test('the result has the new value, and is itself left alone', () => {
  fc.assert(
    fc.property(documents, edits, fc.constantFrom(parse, JSON.parse), (text, changes, read) => {
      // Infinities are left out, since `stringify` writes null where `update` may find a literal.
      fc.pre(!/e\+?[34]\d\d/i.test(text) || read === parse);
      const value = read(text);
      for (const change of changes) apply(value, change);
      const result = unlessInexact(() => update(text, value));
      if (result === undefined) return;
      expect(doublesOf(result)).toBe(doublesOf(stringify(value)));
      expect(update(result, read(result))).toBe(result);
    }),
    SEED,
  );
});

test('every literal that the value spells is written as it is', () => {
  const read = (text) => parse(text, { keep: 'all', integers: 'JsonNumber' });
  const sorted = (value) => stringify(value, { sortKeys: true });
  fc.assert(
    fc.property(documents, documents, (text, other) => {
      expect(sorted(read(update(text, read(other))))).toBe(sorted(read(other)));
    }),
    SEED,
  );
});

test('members that an edit did not touch keep their bytes', () => {
  fc.assert(
    fc.property(tameDocuments, edits, (text, [change]) => {
      const value = JSON.parse(text);
      const path = apply(value, change);
      const result = update(text, value);
      let container = value;
      for (const [depth, step] of path.entries()) {
        const edited = stringify(container[step]);
        for (const key of Object.keys(container)) {
          // An item that now equals the edited one cannot be told from it.
          if (key === step || stringify(container[key]) === edited) continue;
          const sibling = [...path.slice(0, depth), key];
          expect(getRaw(result, sibling)).toBe(getRaw(text, sibling));
        }
        container = container[step];
      }
    }),
    SEED,
  );
});

test('a document in the layout of JSON.stringify stays in it', () => {
  const layouts = fc.tuple(fc.constantFrom('', '  ', '    ', '\t'), fc.constantFrom('\n', '\r\n'));
  fc.assert(
    fc.property(tameDocuments, edits, layouts, (source, changes, [space, lineBreak]) => {
      const value = JSON.parse(source);
      fc.pre(isContainer(value) && Object.keys(value).length > 0);
      const text = JSON.stringify(value, null, space).replaceAll('\n', lineBreak);
      for (const change of changes) apply(value, change);
      const result = update(text, value);
      expect(result).toBe(format(result, { indent: space }).replaceAll('\n', lineBreak));
    }),
    SEED,
  );
});
