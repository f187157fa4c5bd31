import { fromOpenApi } from '@jsonum/core/schema';
import { parseArguments } from '../arguments.ts';
import { Failure, failureIn } from '../failure.ts';
import { printWarning } from '../terminal.ts';
import { bundle } from './bundle.ts';
import { descriptionText } from './description.ts';
import { DescriptionFiles } from './files.ts';
import { parseRule, type Rewritten, type Rule, rewriteFormats } from './formats.ts';
import { libraryFor } from './library.ts';
import { moduleText } from './module.ts';
import { checkDistinct, type Output, writeAll } from './output.ts';
import { typesText } from './types.ts';
import { warningsFor } from './warnings.ts';

export async function openapi(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments('openapi', args, {
    out: { type: 'string' },
    types: { type: 'string' },
    description: { type: 'string' },
    strings: { type: 'boolean' },
    format: { type: 'string', multiple: true },
    property: { type: 'string', multiple: true },
  });
  const { out, types, description, strings = false, format = [], property = [] } = values;
  const [input] = positionals;
  if (input === undefined || positionals.length > 1)
    throw new Failure('Give one description; see jsonum openapi --help');
  const files = [out, types, description].filter((file) => file !== undefined);
  if (files.includes('')) throw new Failure('The name of an output file is empty');

  const { rewritten, inputs } = read(input, [
    ...format.map((text) => parseRule('format', text)),
    ...property.map((text) => parseRule('property', text)),
  ]);
  checkDistinct(files, inputs);

  const { document } = rewritten;
  const outputs: Output[] = [];
  if (out) outputs.push({ file: out, text: moduleText(document, strings, libraryFor(out)) });
  if (types)
    outputs.push({ file: types, text: await typesText(document, strings, libraryFor(types)) });
  if (description)
    outputs.push({ file: description, text: descriptionText(document, strings, description) });
  const warnings = warningsFor(rewritten, strings);
  if (outputs.length > 0) writeAll(outputs);
  else process.stdout.write(moduleText(document, strings, libraryFor('fields.js')));

  for (const warning of warnings) printWarning(warning);
  return 0;
}

function read(file: string, rules: readonly Rule[]): { rewritten: Rewritten; inputs: string[] } {
  try {
    const files = new DescriptionFiles(file);
    checkIsDescription(files.main);
    return { rewritten: rewriteFormats(bundle(files), rules), inputs: files.paths };
  } catch (error) {
    throw failureIn(file, error);
  }
}

function checkIsDescription(document: object): void {
  try {
    fromOpenApi(document);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new Failure(error.message.replace('a parsed ', 'a '), { cause: error });
  }
}
