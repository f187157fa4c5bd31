// Safari before 16.4 refuses to load a whole file that has either of these.

import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FOLDERS, NODE_ONLY } from '../../scripts/entries.ts';
import { builtFiles } from './built.ts';

function newerSyntax(code) {
  const found = [];
  (function visit(node) {
    // A string or a template may be the source of a regular expression.
    const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
    if ((isText && /\(\?<[=!]/.test(node.text)) || ts.isClassStaticBlockDeclaration(node))
      found.push(node.getText());
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest, true));
  return found;
}

test('the check sees both', () => {
  const code = "/(?<=a)b/; RegExp('(?<!a)b'); /(?<name>a)/; class A { static {} }";
  expect(newerSyntax(code)).toEqual(['/(?<=a)b/', "'(?<!a)b'", 'static {}']);
});

const portable = FOLDERS.filter((name) => name !== NODE_ONLY);

test.each(['.', ...portable.map((name) => `packages/${name}`)])(
  'the build in %s has no look-behind and no static block',
  (folder) => {
    expect(builtFiles(folder).flatMap((file) => newerSyntax(readFileSync(file, 'utf8')))).toEqual(
      [],
    );
  },
);
