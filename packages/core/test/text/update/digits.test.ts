import { JsonNumberError, parse, stringify } from '@jsonum/core';
import { update } from '@jsonum/core/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED, thrown } from '../../support/helpers.ts';

// A and B are twins, which share a double. C has none.
const IDS = { A: '512281913614499841', B: '512281913614499842', C: '612281913614499841' };

/** JSON from a shorthand without quotes, in which a capital stands for a long id. */
const json = (short) =>
  short.replace(/\b[a-z]+\b/g, '"$&"').replace(/\b[ABC]\b/g, (name) => IDS[name]);

/** Updates the first text to the value that `JSON.parse` gives for the second. */
const rounded = (before, after) => update(json(before), JSON.parse(json(after)));

describe('a rounded number gets its digits back', () => {
  test.each([
    ['edited and moved', '[{id:C,n:1},{id:5,n:2}]', '[{id:5,n:3},{id:C,n:4}]'],
    ['in another parent', '{a:[{id:C,n:1}],b:[]}', '{a:[],b:[{id:C,x:2}]}'],
    ['in a copy', '[{id:C,n:a}]', '[{id:C,n:a},{id:C,n:b}]'],
    ['assigned to another record', '[{owner:C},{owner:5}]', '[{owner:C},{owner:C}]'],
    ['in a sorted list', '{ids:[C,5,A]}', '{ids:[5,A,C]}'],
    ['under a new name', '{a:[C,5]}', '{b:[C,5]}'],
    ['beside a twin under another key', '[{a:A,b:B}]', '[{a:A,b:B,c:1},{b:B}]'],
    [
      'beyond the range of a double',
      '[1e400,5,-1e400,-1e-400,1e-400]',
      '[1e-400,-1e-400,-1e400,1e400]',
    ],
    ['as an integer', '{a:[{n:1000000000000000000000}]}', '{b:{n:1000000000000000000000,x:1,y:2}}'],
    ['beside an overwritten twin', '{id:A,id:B,n:1}', '{id:A,id:B,n:2}'],
  ])('%s', (_, before, after) => {
    expect(rounded(before, after)).toBe(json(after));
  });

  test('but a short number of the program is not taken for it', () => {
    expect(rounded('[{x:1e-400},{x:5}]', '[{x:1e-400},{x:0}]')).toBe(json('[{x:1e-400},{x:0}]'));
    const text = json('[{x:0.10000000000000001}]');
    expect(update(text, [{ x: 0.1 }, ...parse(text)])).toBe(`[{"x":0.1},${text.slice(1)}`);
  });

  test('also beside an exact copy', () => {
    expect(update(json('[C]'), [Number(IDS.C), BigInt(IDS.C)])).toBe(json('[C,C]'));
  });
});

describe('a rounded number under another key', () => {
  test.each([
    ['renamed', '{id:A}', '{user:A}'],
    ['copied', '{id:A}', '{id:A,ref:A}'],
    ['put in the place of another', '{id:A,ref:C}', '{id:C,ref:A}'],
    ['renamed in every record', '[{id:A,n:1},{id:C,n:2}]', '[{user:C,n:2},{user:A,n:1}]'],
    ['gathered in a list', '[{id:A},{id:C}]', '[A,C]'],
    ['moved to another list', '{todo:[A],done:[C]}', '{todo:[],done:[C,A]}'],
    ['that the document had twice', '{a:A,b:A}', '{c:A}'],
    ['that looks short', '{p:19.989999999999998}', '{price:19.989999999999998}'],
    ['beyond the range of a double', '{a:1e400}', '{b:1e400}'],
  ])('gets its digits back: %s', (_, before, after) => {
    expect(rounded(before, after)).toBe(json(after));
  });

  test.each([
    ['moved to the list of its twin', '{todo:[A],done:[B]}', '{todo:[],done:[B,A]}'],
    ['copied to the list of its twin', '{todo:[A],done:[B]}', '{todo:[A],done:[B,A]}'],
    ['moved with its row', '{todo:[[A]],done:[[B]]}', '{todo:[],done:[[B],[A]]}'],
    ['given the key of its twin', '[{a:A},{b:B}]', '[{b:A},{b:B}]'],
    ['renamed beside a twin', '{id:A,other:B}', '{user:A,other:B}'],
    ['copied beside a twin', '{id:A,other:B}', '{id:A,other:B,ref:A}'],
    ['moved to a short twin', '{a:[0.10000000000000001],b:[0.1]}', '{a:[],b:[0.1,0.1]}'],
  ])('is refused: %s', (_, before, after) => {
    expect(thrown(() => rounded(before, after))).toMatchObject({ code: 'inexact' });
  });

  test.each([
    ['{a:0.10000000000000001}', '{a:0.10000000000000001,b:0.1}'],
    ['{a:1e-400,b:0}', '{a:1e-400,b:0,c:0}'],
    ['{a:1000000000000000001}', '{a:1000000000000000001,b:1000000000000000000}'],
  ])('means itself if it is round, and the literal of %s is still there', (before, after) => {
    expect(rounded(before, after)).toBe(json(after));
  });

  test('means itself if the value holds the literal exactly', () => {
    const value = { id: BigInt(IDS.A), ref: Number(IDS.A) };
    expect(update(json('{id:A}'), value)).toBe(json('{id:A,ref:512281913614499840}'));
  });
});

test('an edit that leaves the same doubles is seen only by a function', () => {
  const range = json('{start:A,end:B}');
  expect(update(range, { start: JSON.parse(range).end })).toBe(json('{start:A}'));
  expect(update(range, ({ end }) => ({ start: end }))).toBe(json('{start:B}'));
  const price = '{"p":19.989999999999998}';
  expect(update(price, { p: 19.99 })).toBe(price);
  expect(update(price, () => ({ p: 19.99 }))).toBe('{"p":19.99}');
});

describe('twins keep their own digits', () => {
  const pair = '[{id:A,n:a,q:1},{id:B,n:b,q:2}]';

  test.each([
    ['sorted', pair, '[{id:B,n:b,q:2},{id:A,n:a,q:1}]'],
    ['when one is removed', pair, '[{id:B,n:b,q:2}]'],
    ['when one is copied', pair, '[{id:A,n:a,q:1},{id:B,n:b,q:2},{id:A,n:a,q:1}]'],
    ['when one is edited and moved', pair, '[{id:B,n:b,q:7},{id:A,n:a,q:1}]'],
    ["when one is given the other's value", pair, '[{id:A,n:a,q:2},{id:B,n:b,q:2}]'],
    ['when all are edited in place', pair, '[{id:A,n:a,q:8},{id:B,n:b,q:9}]'],
    ['extended and sorted', pair, '[{id:B,n:b,q:2,x:0},{id:A,n:a,q:1,x:0}]'],
    ['extended and filtered', pair, '[{id:B,n:b,q:2,x:0}]'],
    [
      'edited a little and filtered',
      '[{id:A,n:a,m:a,q:1},{id:B,n:b,m:b,q:2}]',
      '[{id:B,n:b,m:b,q:3}]',
    ],
    ['under keys', '{a:{id:A,n:1},b:{id:B,n:2}}', '{a:{id:A,n:3},b:{id:B,n:4}}'],
    ['alike under keys', '{a:{id:A},b:{id:B}}', '{b:{id:B}}'],
    ['under a new key', '{a:{id:A,n:1},b:{id:B,n:2}}', '{a:{id:A,n:1},c:{id:B,n:2}}'],
    ['in another parent', '{a:[{id:A,n:1}],b:[{id:B,n:2}]}', '{a:[],b:[{id:B,n:2},{id:A,n:1}]}'],
    ['deep in a record', '[{n:a,m:{id:A}},{n:b,m:{id:B}}]', '[{n:b,m:{id:B},x:1},{n:a,m:{id:A}}]'],
    ['in rows', '[[A,a],[B,b]]', '[[B,b],[A,a]]'],
    ['in a list that grew', '{ids:[A,B],n:1}', '{ids:[5,A,B,6],n:2}'],
    ['in the one list of a list', '[5,[A,B]]', '[[A,B,6]]'],
    ['in lists of their own', '{a:{ids:[A]},b:{ids:[B]}}', '{a:{ids:[A,5]},b:{ids:[B]}}'],
  ])('%s', (_, before, after) => {
    expect(rounded(before, after)).toBe(json(after));
  });

  test.each([
    ['edited beyond recognition', '[{id:A,n:1},{id:B,n:2}]', '[{id:B,n:3},{id:A,n:4}]'],
    ['replaced, for all one knows', '[{id:A,n:1},{id:B,n:2}]', '[{id:A,n:1},{id:A,n:3}]'],
    ['edited to look like the other', '[{id:A,n:1},{id:B,n:2}]', '[{id:A,n:1},{id:B,n:1}]'],
    ['joined by a third', pair, '[{id:A,n:a,q:1},{id:B,n:b,q:2},{id:B,n:c,q:3}]'],
    ['edited while the other went', pair, '[{id:B,n:c,q:1}]'],
    [
      'half like one and half like another',
      '[{id:A,g:1,k:5},{id:A,g:1,k:6},{id:B,g:2,k:7},{id:B,g:2,k:8}]',
      '[{id:A,g:1,k:6},{id:B,g:2,k:5},{id:B,g:2,k:8}]',
    ],
    ['sorted and renumbered', pair, '[{id:B,n:b,q:1},{id:A,n:a,q:2}]'],
    ['swapped under their keys', '{a:{id:A,n:1},b:{id:B,n:2}}', '{a:{id:B,n:2},b:{id:A,n:1}}'],
    ['swapped and edited', '{a:{id:A,n:1},b:{id:B,n:2}}', '{a:{id:B,n:2,x:0},b:{id:A,n:1,x:0}}'],
    [
      'swapped with their parents',
      '{a:{m:{id:A},n:1},b:{m:{id:B},n:2}}',
      '{a:{m:{id:B},n:2},b:{m:{id:A},n:1}}',
    ],
    ["put in its parent's place", '{id:A,n:1,child:{id:B,n:2}}', '{id:B,n:2}'],
    ['removed from a list', '[A,B]', '[B]'],
    ['in a reversed list', '[A,B,5]', '[5,B,A]'],
    ['alike in a reversed list', '[{id:A},{id:B},{id:5}]', '[{id:5},{id:B},{id:A}]'],
    ['copied to another list', '{a:[{id:A}],b:[{id:B}]}', '{a:[{id:A},{id:B}],b:[{id:B}]}'],
    ['in a list with a new name', '{a:[A],b:[B]}', '{c:[B]}'],
    ['beyond the range of a double', '[1e400,1e401]', '[1e401]'],
    ['beside a zero', '[0,1e-400]', '[0]'],
  ])('or are refused: %s', (_, before, after) => {
    expect(thrown(() => rounded(before, after))).toMatchObject({ code: 'inexact' });
  });

  test('the refusal names the place and both literals', () => {
    const error = thrown(() => rounded('{list:[{id:A},{id:B}]}', '{list:[{id:B}]}'));
    expect(error).toBeInstanceOf(JsonNumberError);
    expect(error.path).toEqual(['list', 0, 'id']);
    expect(error.message).toContain(`${IDS.A} or ${IDS.B}`);
  });

  test('two spellings of one value are no twins', () => {
    expect(rounded('[9007199254740993,90071992547409930e-1]', '[9007199254740993]')).toBe(
      '[9007199254740993]',
    );
  });

  test('what parse read exactly is never refused for a twin that is still there', () => {
    const text = json('[{x:0.1,n:1},{x:0.10000000000000001,n:2}]');
    const value = parse(text).map((record) => ({ ...record, n: record.n + 5 }));
    expect(update(text, value.reverse())).toBe(stringify(value));
  });
});

describe('whatever is sorted, inserted, removed, copied, moved and edited at once', () => {
  const ids = fc
    .tuple(fc.nat(5), fc.nat(2))
    .map(([double, twin]) => 2n ** 62n + BigInt(double * 4096 + twin));
  const record = fc.record({ id: ids, q: fc.nat(3), done: fc.boolean() });
  const at = fc.nat(99);
  const edit = fc.tuple(
    fc.constantFrom(
      'sort',
      'reverse',
      'insert',
      'remove',
      'copy',
      'move',
      'count',
      'toggle',
      'extend',
      'all',
    ),
    at,
    at,
    at,
  );

  function apply(lists, [kind, a, b, c], step) {
    const list = lists[a % lists.length];
    const index = b % (list.length || 1);
    const item = list[index];
    if (kind === 'sort') list.sort((x, y) => x.q - y.q);
    else if (kind === 'reverse') list.reverse();
    else if (kind === 'insert')
      list.splice(index, 0, { id: BigInt(step), name: `new${step}`, q: c % 4 });
    else if (kind === 'all') for (const each of list) each.q++;
    else if (!item) return;
    else if (kind === 'remove') list.splice(index, 1);
    else if (kind === 'copy') list.splice(c % list.length, 0, { ...item });
    else if (kind === 'move') lists[c % lists.length].push(...list.splice(index, 1));
    else if (kind === 'count') item.q = c % 6;
    else if (kind === 'toggle') item.done = !item.done;
    else item.extra = c % 2;
  }

  const shapes = {
    records: (list) => list,
    rows: (list) => list.map(Object.values),
    'nested ids': (list) => list.map(({ id, ...rest }) => ({ ...rest, meta: { ids: [id] } })),
    'nested names': (list) => list.map(({ id, ...rest }) => ({ id, data: rest })),
    'records by name': (list) => Object.fromEntries(list.map(({ name, ...rest }) => [name, rest])),
    'records by position': (list) => ({ ...list }),
  };

  test.each(Object.keys(shapes))('no digits move between %s', (shape) => {
    const documentOf = (lists) =>
      stringify(lists.map((list, at) => ({ at, list: shapes[shape](list) })));
    const lists = fc.array(fc.array(record, { maxLength: 5 }), { minLength: 1, maxLength: 2 });
    let written = 0;
    fc.assert(
      fc.property(lists, fc.array(edit, { maxLength: 5 }), (generated, edits) => {
        const named = generated.map((list, a) =>
          list.map((item, b) => ({ ...item, name: `r${a}${b}` })),
        );
        const text = documentOf(named);
        const distinct = new Set(named.flat().map(({ id }) => id));
        const hasTwins = new Set([...distinct].map(Number)).size < distinct.size;
        for (const [step, each] of edits.entries()) apply(named, each, step);
        const truth = documentOf(named);
        let result;
        try {
          result = update(text, JSON.parse(truth));
        } catch (error) {
          if (hasTwins && error.code === 'inexact') return;
          throw error;
        }
        if (hasTwins) written++;
        expect(parse(result)).toEqual(parse(truth));
      }),
      SEED,
    );
    // Refusing everything would pass too.
    expect(written).toBeGreaterThan(SEED.numRuns / 10);
  });
});
