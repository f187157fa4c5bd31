// The one change that is made to other people's code: a declaration of `JSON` at the start of a
// file, on a line that is already there.

import { type ParserPlugin, parse } from '@babel/parser';

export type Format = 'module' | 'commonjs';

/** Where a file gets its `JSON`. */
export interface Supply {
  /** For an ES module: the specifier of a module that exports `JSON`. */
  readonly specifier: string;
  /** For any other file: an expression that gives it. */
  readonly expression: string;
}

type Program = ReturnType<typeof parse>['program'];
type SyntaxNode = Record<string, unknown>;

/**
 * @param presumed What the host takes a file for that has no `import` or `export`.
 * @returns The new source, or `undefined` where the file does not use the global `JSON`.
 * @throws `SyntaxError` where the source cannot be parsed.
 */
export function declareJson(
  source: string,
  file: string,
  presumed: Format,
  supply: Supply,
): string | undefined {
  // The parser knows every way to declare a name, so it is asked whether one more would clash.
  // Other faults that it can read past are the host's to judge.
  const { program, errors } = parse(`${source}\nlet JSON;`, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    plugins: syntaxOf(file),
  });
  if (errors?.some(({ loc }) => loc.index > source.length)) return undefined;

  const uses = usesOfJson(program.body.slice(0, -1));
  if (uses.size === 0) return undefined;

  const from = JSON.stringify(supply.specifier);
  const isModule = presumed === 'module' || program.sourceType === 'module';
  if (!isModule) return insert(`var JSON = ${supply.expression};`, source, program);
  // An import cannot be assigned to, as by a polyfill's `if (!JSON) JSON = {}`.
  const declaration = uses.has('assigned')
    ? `import { JSON as jsonum$JSON } from ${from}; var JSON = jsonum$JSON;`
    : `import { JSON } from ${from};`;
  return insert(declaration, source, program);
}

function syntaxOf(file: string): ParserPlugin[] {
  const always: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'sourcePhaseImports',
  ];
  // In a .ts file, `<T>x` is a cast and not a tag.
  if (/\.[cm]?ts$/.test(file)) return [...always, 'typescript'];
  return file.endsWith('.tsx') ? [...always, 'typescript', 'jsx'] : [...always, 'jsx'];
}

/** What is done with the name `JSON`. As a property, in `globalThis.JSON` or `{ JSON: 1 }`, it is not used. */
function usesOfJson(statements: readonly object[]): Set<'read' | 'assigned'> {
  const uses = new Set<'read' | 'assigned'>();
  const pending = [...statements] as SyntaxNode[];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const role in node) {
      const child = node[role] as SyntaxNode | null;
      if (typeof child !== 'object' || child === null || role === 'loc') continue;
      if (child.type !== 'Identifier' || child.name !== 'JSON') pending.push(child);
      else if (node.type === 'AssignmentExpression' && role === 'left') uses.add('assigned');
      else if (node.computed || (role !== 'property' && role !== 'key')) uses.add('read');
    }
  }
  return uses;
}

/** Puts a statement as early as it can go: after `#!`, and after directives such as `'use strict'`. */
function insert(statement: string, source: string, { directives, interpreter }: Program): string {
  const at = (index: number, text: string) => source.slice(0, index) + text + source.slice(index);
  const directivesEnd = directives.at(-1)?.end;
  if (directivesEnd) return at(directivesEnd, `;${statement}`);
  const lineEnd = interpreter?.end;
  if (lineEnd) return at(lineEnd + (source.startsWith('\r\n', lineEnd) ? 2 : 1), statement);
  return at(source.startsWith('\uFEFF') ? 1 : 0, statement);
}
