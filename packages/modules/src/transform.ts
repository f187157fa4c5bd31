// The one change that is made to other people's code: a declaration of `JSON` at the start of a
// file, on a line that is already there.

import { type ParserPlugin, parse } from '@babel/parser';

export type Format = 'module' | 'commonjs';

/** Where a file gets its `JSON`. */
export interface Supply {
  /** For an ES module: the specifier of a module that exports `JSON`. */
  readonly specifier: string;
  /** For any other file: an expression that gives it by `require`. */
  readonly expression: string;
}

type Program = ReturnType<typeof parse>['program'];
type Statement = Program['body'][number];
type Span = Pick<Statement, 'start' | 'end'> & { type: string };
type SyntaxNode = Record<string, unknown>;

/**
 * @param presumed What the host takes a file for that has no `import` or `export`.
 * @returns The new source, or `undefined` where the file does not use the global `JSON`.
 * @throws Where the source cannot be parsed, or has no way to load another module.
 */
export function declareJson(
  source: string,
  file: string,
  presumed: Format,
  supply: Supply,
): string | undefined {
  const { program, declared } = read(source, file);
  if (declared.includes('JSON')) return undefined;
  const uses = usesOfJson(program);
  if (uses.size === 0) return undefined;

  if (presumed === 'module' || program.sourceType === 'module') {
    const from = JSON.stringify(supply.specifier);
    // An import cannot be assigned to, as by a polyfill's `if (!JSON) JSON = {}`.
    const declaration = uses.has('assigned')
      ? `import { JSON as jsonum$JSON } from ${from}; var JSON = jsonum$JSON;`
      : `import { JSON } from ${from};`;
    return insert(declaration, source, program);
  }
  if (declared.includes('require')) throw new Error('It declares a `require` of its own');
  return insert(`var JSON = ${supply.expression};`, source, program);
}

/** Parses a file, and says which of `JSON` and `require` it declares at its top. */
function read(source: string, file: string): { program: Program; declared: string[] } {
  // The parser knows every way to declare a name, so it is asked whether one more would clash.
  // Other faults that it can read past are the host's to judge.
  const probed = `${source}\nlet JSON, require;`;
  const { program, errors } = parse(probed, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    plugins: syntaxOf(file),
  });
  program.body.pop();
  const types = program.body.flatMap(typesIn);
  if (types.length > 0) return read(types.reduce(erase, source), file);

  const declared = (errors ?? [])
    .filter(({ loc }) => loc.index > source.length)
    .map(({ loc }) => probed.slice(loc.index).split(/\W/)[0]!);
  return { program, declared };
}

/** What TypeScript erases: `import type { JSON }` neither declares a value nor makes an ES module. */
function typesIn(statement: Statement): Span[] {
  const isType = ({ declare, importKind, exportKind }: SyntaxNode) =>
    declare || importKind === 'type' || exportKind === 'type';
  const parts = statement.type === 'ImportDeclaration' ? statement.specifiers : [];
  return [statement, ...parts].filter((node) => isType({ ...node }));
}

/** Leaves an empty statement, or an unused name in an import's list. No other text moves. */
function erase(source: string, { start, end, type }: Span): string {
  const blank = type === 'ImportSpecifier' ? '_' : ';';
  return source.slice(0, start!) + blank.padEnd(end! - start!) + source.slice(end!);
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
function usesOfJson(program: object): Set<'read' | 'assigned'> {
  const uses = new Set<'read' | 'assigned'>();
  const pending = [program as SyntaxNode];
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
