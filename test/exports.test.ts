// What each entry exports is a promise: add to these lists, but never take from them.

import '@angular/compiler';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import tsconfig from '../tsconfig.base.json' with { type: 'json' };
import { ROOT } from './support/run.ts';

/** The zod entries also pass on all that zod exports, which is zod's to promise. */
const EXPORTS = {
  '@jsonum/core': {
    values: `JsonLimitError JsonNumber JsonNumberError JsonSyntaxError createDropIn createJsonum
      decimal float
      int16 int32 int64 int8 integer isJsonNumber parse stringify uint16 uint32 uint64 uint8`,
    types: `DecimalClassOptions DecimalOptions ExactTypeOptions Fields FieldsOption FloatOptions
      IdNames IntegerTypeOptions JsonInput JsonLimitErrorCode
      JsonNumberErrorCode JsonSyntaxErrorCode Jsonum JsonumOptions NumberInput NumberType
      NumberTypeOptions ParseOptions Path Replacer Reviver StringifyOptions`,
  },
  '@jsonum/core/text': {
    values: `JsonWriter audit format get getMany getRaw minify pick remove rewrite set tokens
      update validate`,
    types: 'AuditFinding FormatOptions JsonToken PathInput ScanOptions TokenIterator',
  },
  '@jsonum/core/stream': {
    values: 'parseEvents parseStream stringifyStream',
    types: 'ParseEventsOptions ParseStreamOptions ServerSentEvent Source StringifyStreamOptions',
  },
  '@jsonum/core/schema': {
    values: 'fromJsonSchema fromOpenApi',
    types: 'Exchange FieldsByExchange SchemaOptions',
  },
  '@jsonum/core/adapter': {
    values: `ExpansionBudget FRACTIONAL_FORMATS MAX_DEPTH NumberSurvey canonicalLiteral
      compileFields findSyntaxError isInstanceOfAnyCopy isMultipleOf isNumberInput isNumeric isPlainContainer
      mayBeRounded parserByExchange quoterByExchange rangeOf stringifierByExchange
      cutDescription positionsBySchema referenceResolver toText`,
    types: 'Exchange FieldsByExchange HttpOptions Quoter QuotingOptions',
  },
  '@jsonum/axios': {
    values: 'installJsonum jsonumAxios jsonumAxiosRequest',
  },
  '@jsonum/fetch': {
    values: 'jsonumFetch jsonumQuotingFetch',
    types: 'FetchOptions QuotingFetchOptions',
  },
  '@jsonum/angular': {
    values: 'jsonumInterceptor',
  },
  '@jsonum/express': {
    values: 'jsonumExpress',
    types: 'JsonumExpressOptions',
  },
  '@jsonum/express/adapter': {
    values: 'bodyReader replyWriter wasParsedElsewhere',
  },
  '@jsonum/fastify': {
    values: 'jsonumFastify',
    types: 'JsonumFastifyOptions',
  },
  '@jsonum/nestjs': {
    values: 'JsonumModule JsonumPipe',
    types: 'JsonumModuleOptions JsonumPipeOptions',
  },
  '@jsonum/zod': {
    values: `default jsonum jsonumDecimal jsonumFloat jsonumInt64 jsonumInteger jsonumJson
      jsonumUint64 z`,
    types: 'JsonNumber NumberInput ZodJsonum ZodJsonumBigInt ZodJsonumDigits ZodJsonumFloat',
  },
  '@jsonum/zod/mini': {
    values: 'jsonum jsonumDecimal jsonumFloat jsonumInt64 jsonumInteger jsonumJson jsonumUint64 z',
    types: 'JsonNumber NumberInput ZodMiniJsonum ZodMiniJsonumDigits',
  },
  '@jsonum/zod/v3': {
    values: `ZodJsonumNumber default jsonum jsonumDecimal jsonumFloat jsonumInt64 jsonumInteger
      jsonumJson jsonumUint64 z`,
    types: 'JsonNumber NumberInput ZodJsonum',
  },
  '@jsonum/class-transformer': {
    values: `DecimalNumber DecimalString Float Int64 Int64String Jsonum Uint64 Uint64String
      parseInstance stringifyInstance`,
  },
  '@jsonum/class-transformer/validator': {
    values: `DecimalNumber DecimalString Float Int64 Int64String Jsonum Uint64 Uint64String
      parseInstance stringifyInstance`,
  },
  '@jsonum/superjson': {
    values: 'jsonumTransformer registerJsonum registerNumberClass',
  },
  '@jsonum/modules/node': { values: 'jsonumIn' },
  '@jsonum/modules/vite': { values: 'jsonumIn' },
  '@jsonum/modules/esbuild': { values: 'jsonumIn' },
  '@jsonum/modules/webpack': { values: 'jsonumIn' },
};

const { options } = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, ROOT);
const sourceOf = (entry) => join(ROOT, options.paths[entry][0]);
// The internal entries serve only our own packages, and promise nothing.
const entries = Object.keys(options.paths).filter((entry) => !entry.includes('/internal/'));
const program = ts.createProgram(entries.map(sourceOf), {
  ...options,
  pathsBasePath: ROOT,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

const isOurs = ({ declarations }) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

/** The names that jsonum gives an entry, and those of them that exist at run time. */
async function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
  const names = checker
    .getExportsOfModule(module)
    .filter(isOurs)
    .map(({ name }) => name);
  const loaded = await import(sourceOf(entry));
  return {
    values: names.filter((name) => loaded[name] !== undefined).sort(),
    types: names.filter((name) => loaded[name] === undefined).sort(),
  };
}

const words = (list = '') => (list.match(/\S+/g) ?? []).sort();

test('every entry is listed', () => {
  expect(Object.keys(EXPORTS).sort()).toEqual(entries.toSorted());
});

describe.each(Object.entries(EXPORTS))('%s', (entry, { values, types }) => {
  test('exports what is listed, and nothing else', async () => {
    expect(await exportsOf(entry)).toEqual({ values: words(values), types: words(types) });
  });
});
