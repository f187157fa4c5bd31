// Documents with comments anywhere, and what jsonc-parser makes of them.

import fc from 'fast-check';
import { createScanner, parseTree, visit } from 'jsonc-parser';

const INLINE = ['', '', '', ' ', '/*#*/', ' /* # "a", ] */ ', '/*# //*/', '/*#\n * x\n */'];
const LINES = [
  '\n',
  '\n  ',
  '\r\n\t',
  '\n\n',
  ' // #\n',
  '//# /* , "\r\n',
  '\n  // #\n  ',
  '//#\r',
];
const filler = fc.array(fc.constantFrom(...INLINE, ...LINES), { maxLength: 3 });

/**
 * Puts white space and numbered comments between a document's tokens, and adds trailing commas.
 * `emptyEnd` goes before the closing bracket of an empty container.
 */
export function withComments(documents, emptyEnd = '') {
  const fillers = fc.array(filler, { minLength: 7, maxLength: 13 });
  const commas = fc.array(fc.boolean(), { minLength: 1, maxLength: 3 });
  const heads = fc.constantFrom('', '', '\uFEFF');
  const tails = fc.constantFrom('', '// #');
  return fc
    .tuple(documents, fillers, commas, heads, tails)
    .map((parts) => sprinkle(emptyEnd, ...parts));
}

/** The same for one document, whose length chooses the comments. */
export function addComments(document) {
  const [commented] = fc.sample(withComments(fc.constant(document)), {
    seed: document.length,
    numRuns: 1,
  });
  return commented;
}

function sprinkle(emptyEnd, document, fillers, commas, head, tail) {
  let count = 0;
  let gaps = 0;
  const numbered = (text) => text.replaceAll('#', () => `#${count++}#`);
  const fill = () => numbered(fillers[gaps++ % fillers.length].join(''));
  const scanner = createScanner(document, true);
  let text = head;
  let previous = '[';
  for (scanner.scan(); scanner.getTokenLength() > 0; scanner.scan()) {
    const token = document.slice(scanner.getTokenOffset(), scanner.getPosition());
    const closes = /^[\]}]/.test(token);
    const isEmpty = closes && /^[[{]/.test(previous);
    if (closes && !isEmpty && commas[gaps % commas.length]) text += `${fill()},`;
    text += fill() + (isEmpty ? emptyEnd : '') + token;
    previous = token;
  }
  return text + fill() + numbered(tail);
}

/** jsonc-parser takes a byte-order mark for a fault. */
const unmarked = (text) => text.replace(/^\uFEFF/, ' ');

function treeOf(text) {
  const errors = [];
  const tree = parseTree(unmarked(text), errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new Error(`jsonc-parser refuses ${JSON.stringify(text)}`);
  return tree;
}

/** The same tokens as standard JSON with no white space, by jsonc-parser's reading. */
export function standardOf(text) {
  const write = ({ type, children, offset, length }) => {
    if (!children) return text.slice(offset, offset + length);
    const inner = children.map(write).join(type === 'property' ? ':' : ',');
    return type === 'object' ? `{${inner}}` : type === 'array' ? `[${inner}]` : inner;
  };
  return write(treeOf(text));
}

export function commentsOf(text) {
  const comments = [];
  const onComment = (offset, length) =>
    comments.push({ offset, end: offset + length, text: text.slice(offset, offset + length) });
  visit(unmarked(text), { onComment }, { allowTrailingComma: true });
  return comments;
}

/**
 * For each comment, the path of the member whose it is. A loose one has its container's path and
 * then `null`. One outside the root has an empty path.
 */
export function ownersOf(text) {
  const comments = commentsOf(text);
  // With each comment made one word, only the line breaks outside comments are left.
  let masked = text;
  for (const { offset, end } of comments)
    masked = masked.slice(0, offset) + 'c'.repeat(end - offset) + masked.slice(end);
  const endOf = (node) => node.offset + node.length;

  function ownerIn(node, path, comment) {
    const inside = (each) => each.offset < comment.offset && comment.offset < endOf(each);
    if (!inside(node)) return path;
    const members = node.children;
    const pathOf = (member) => [
      ...path,
      node.type === 'array' ? members.indexOf(member) : member.children[0].value,
    ];
    const around = members.find(inside);
    if (around)
      return ownerIn(node.type === 'array' ? around : around.children[1], pathOf(around), comment);
    const previous = members.findLast((member) => member.offset < comment.offset);
    const next = members.find((member) => member.offset > comment.offset);
    const before = masked.slice(previous ? endOf(previous) : node.offset, comment.offset);
    const after = masked.slice(comment.end, next?.offset);
    const isOnFirstLine = !/[\r\n]/.test(before);
    if (next && isOnFirstLine && !/[\r\n]/.test(after))
      return pathOf(previous && !before.includes(',') ? previous : next);
    if (isOnFirstLine) return previous ? pathOf(previous) : [...path, null];
    return next && !/\n[ \t\r,]*\n/.test(after) ? pathOf(next) : [...path, null];
  }

  const tree = treeOf(text);
  return comments.map((comment) => ({ text: comment.text, path: ownerIn(tree, [], comment) }));
}
