import { parse, stringify } from '@jsonum/core';
import {
  audit,
  format,
  get,
  getRaw,
  minify,
  pick,
  remove,
  rewrite,
  set,
  tokens,
  update,
  validate,
} from '@jsonum/core/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentsOf, ownersOf, standardOf, withComments } from '../support/commented.ts';
import { documents, SEED } from '../support/helpers.ts';
import { runs } from '../support/runs.ts';

const jsonc = { jsonc: true };
const RUNS = { ...SEED, numRuns: runs(150) };

const isContainer = (value) =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
const sorted = (value) => stringify(value, { sortKeys: true });

/** Every member of a value, by its path. */
function membersOf(value, path = []) {
  return Object.keys(isContainer(value) ? value : {}).flatMap((key) => {
    const step = Array.isArray(value) ? Number(key) : key;
    const member = { holder: value, step, path: [...path, step], value: value[key] };
    return [member, ...membersOf(member.value, member.path)];
  });
}

/** Documents in which no two leaves are equal, so that a test can tell where each member went. */
const distinctDocuments = fc
  .letrec((tie) => ({
    container: fc.oneof(
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c', '//', '/*'), tie('value'), { maxKeys: 4 }),
    ),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('@.50', '"// @ /*"', '12345678901234567@'),
      tie('container'),
    ),
  }))
  .container.map((shape) => {
    let count = 10;
    const text = JSON.stringify(shape).replace(/"(?:\\"|[^"])*"/g, (json) =>
      json.includes('@') ? JSON.parse(json) : json,
    );
    return text.replaceAll('@', () => count++);
  });

// On one line, the comment in `[/* none */]` cannot help becoming that of a new first item.
const traceable = withComments(distinctDocuments, '\n');

/**
 * Follows each comment through an edit. Gives a function that says where each one should be in the
 * edited value: a key's with that key, an item's with that item, a loose one in its container.
 */
function follow(text, root) {
  const members = new Map(membersOf(root).map((member) => [stringify(member.path), member]));
  const valueAt = (path) => (path.length > 0 ? members.get(stringify(path)).value : root);
  const comments = ownersOf(text).map(({ text, path }) => ({
    text,
    isOutside: path.length === 0,
    step: path.at(-1),
    holder: valueAt(path.slice(0, -1)),
    value: members.get(stringify(path))?.value,
  }));
  return () => {
    const all = [{ path: [], value: root }, ...membersOf(root)];
    const pathOf = (value) => all.find((member) => member.value === value)?.path;
    return comments.flatMap(({ text, isOutside, step, holder, value }) => {
      const outer = pathOf(holder);
      if (isOutside) return [{ text, path: [] }];
      if (!outer) return [];
      if (typeof step === 'number') return pathOf(value) ? [{ text, path: pathOf(value) }] : [];
      return step === null || step in holder ? [{ text, path: [...outer, step] }] : [];
    });
  };
}

/** A comment of several lines is indented anew where its member is. */
const labels = (comments) =>
  comments.map(({ text, path }) => `${text.replace(/\n\s*/g, '\n')} at ${stringify(path)}`).sort();

test('every tool reads what jsonc-parser reads', () => {
  fc.assert(
    fc.property(withComments(documents), (text) => {
      const standard = standardOf(text);
      const withoutPlace = ({ position, ...token }) => token;
      expect(validate(text, jsonc)).toBeUndefined();
      expect(minify(text, jsonc)).toBe(standard);
      expect(pick(text, '*', jsonc)).toBe(pick(standard, '*'));
      expect(audit(text, jsonc)).toEqual(audit(standard));
      expect(stringify(get(text, '', jsonc))).toBe(stringify(parse(standard)));
      expect(standardOf(getRaw(text, '', jsonc))).toBe(standard);
      const found = [...tokens(text, jsonc)];
      expect(found.map(withoutPlace)).toEqual([...tokens(standard)].map(withoutPlace));
      expect(found.filter(({ raw, position }) => !text.startsWith(raw, position))).toEqual([]);
    }),
    RUNS,
  );
});

test('an edit that changes nothing gives back the same bytes', () => {
  fc.assert(
    fc.property(withComments(documents), (text) => {
      expect(update(text, () => {}, jsonc)).toBe(text);
      expect(update(text, JSON.parse(standardOf(text)), jsonc)).toBe(text);
      expect(rewrite(text, {}, jsonc)).toBe(text);
    }),
    RUNS,
  );
});

test('format keeps each token, and each comment with its member', () => {
  fc.assert(
    fc.property(withComments(documents), fc.constantFrom(0, 2, '\t'), (text, indent) => {
      const result = format(text, { ...jsonc, indent });
      expect(standardOf(result)).toBe(standardOf(text));
      expect(ownersOf(result)).toEqual(ownersOf(text));
      expect(format(result, { ...jsonc, indent })).toBe(result);
    }),
    RUNS,
  );
});

test('set and remove leave every other comment with its member', () => {
  fc.assert(
    fc.property(traceable, fc.nat(), fc.boolean(), (text, at, adds) => {
      const root = parse(text, jsonc);
      const expected = follow(text, root);
      const members = membersOf(root);
      const containers = [
        { path: [], value: root },
        ...members.filter((m) => isContainer(m.value)),
      ];
      let result;
      if (adds || members.length === 0) {
        const { path, value } = containers[at % containers.length];
        const step = value.length ?? 'added';
        value[step] = true;
        result = set(text, [...path, step], true, jsonc);
      } else {
        const { path, holder, step } = members[at % members.length];
        if (Array.isArray(holder)) holder.splice(step, 1);
        else delete holder[step];
        result = remove(text, path, jsonc);
      }
      expect(stringify(parse(standardOf(result)))).toBe(stringify(root));
      expect(labels(ownersOf(result))).toEqual(labels(expected()));
    }),
    RUNS,
  );
});

const kinds = fc.constantFrom('remove', 'add', 'reverse', 'rotate', 'move', 'replace');
const edits = fc
  .array(fc.tuple(kinds, fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 })
  // An item that moves into the place of another, while a third takes its own, looks like two edits.
  .filter((all) =>
    all.every(
      ([kind], at) =>
        kind !== 'move' ||
        all.every(([other], index) => index === at || other === 'remove' || other === 'reverse'),
    ),
  );

/** Changes a value in place. Whatever is new differs from all that was there. */
function apply(root, [kind, first, second], count) {
  const containers = [root, ...membersOf(root).map(({ value }) => value)].filter(isContainer);
  const container = containers[first % containers.length];
  const keys = Object.keys(container);
  const key = keys[second % keys.length];
  const fresh = second % 3 ? `new ${count}` : { [`new ${count}`]: [-1 - count] };
  if (!Array.isArray(container)) {
    if (kind === 'remove') delete container[key];
    else if (kind === 'replace' && key && !isContainer(container[key])) container[key] = fresh;
    else container[`new ${count}`] = fresh;
  } else if (kind === 'remove') container.splice(key, 1);
  else if (kind === 'reverse') container.reverse();
  else if (kind === 'rotate') container.push(...container.splice(key, 1));
  else if (kind === 'move') {
    const moved = container.splice(key, 1);
    const lists = [root, ...membersOf(root).map(({ value }) => value)].filter(Array.isArray);
    lists[second % lists.length].unshift(...moved);
  } else container.splice(second % (keys.length + 1), 0, fresh);
}

test('after any edits, each member that is still there has its comments', () => {
  fc.assert(
    fc.property(traceable, edits, (text, changes) => {
      let value;
      let expected;
      const edit = (root) => {
        value = root;
        expected = follow(text, root);
        for (const [count, change] of changes.entries()) apply(root, change, count);
      };
      const result = update(text, edit, jsonc);
      expect(sorted(parse(standardOf(result)))).toBe(sorted(value));
      const found = labels(ownersOf(result));
      expect(found).toEqual(expect.arrayContaining(labels(expected())));
      // An item put in the place of a removed one counts as an edit of it, and has its comments.
      if (changes.every(([kind]) => kind !== 'add' && kind !== 'replace'))
        expect(found).toEqual(labels(expected()));
    }),
    RUNS,
  );
});

test('any document can be updated to any other, and keeps the comments around it', () => {
  fc.assert(
    fc.property(withComments(documents), documents, (text, other) => {
      const value = parse(other, { keep: 'all', integers: 'JsonNumber' });
      for (const result of [update(text, value, jsonc), update(text, () => value, jsonc)]) {
        const read = parse(standardOf(result), { keep: 'all', integers: 'JsonNumber' });
        expect(sorted(read)).toBe(sorted(value));
        const outside = ownersOf(text).filter(({ path }) => path.length === 0);
        expect(commentsOf(result).map((comment) => comment.text)).toEqual(
          expect.arrayContaining(outside.map((comment) => comment.text)),
        );
      }
    }),
    RUNS,
  );
});
