import { parseArguments } from '../arguments.ts';
import { FAILED, Failure } from '../failure.ts';
import { printError, printWarning } from '../terminal.ts';
import { adviceFor } from './advice.ts';
import type { Audit } from './audit.ts';
import { auditFile } from './audit-file.ts';
import { STANDARD_INPUT } from './input.ts';
import { adviceReport, jsonReport, textReport } from './report.ts';

const FOUND_NONE = 0;
const FOUND_SOME = 1;

export async function audit(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments('audit', args, {
    json: { type: 'boolean' },
    jsonc: { type: 'boolean' },
    fields: { type: 'boolean' },
  });
  if (positionals.length === 0 && process.stdin.isTTY) {
    throw new Failure('Give a file, or pipe JSON in; see jsonum audit --help');
  }

  const audits: Audit[] = [];
  for (const file of new Set(positionals.length > 0 ? positionals : [STANDARD_INPUT])) {
    const result = await auditFile(file, { jsonc: values.jsonc });
    if (!values.json) process.stdout.write(textReport(result, !!values.fields));
    for (const warning of result.warnings) printWarning(`${result.name}: ${warning}`);
    if (result.failure) printError(inTermsOfFlags(result.failure.message));
    audits.push(result);
  }
  const advice = adviceFor(audits.flatMap(({ places }) => places));
  for (const warning of advice.warnings) printWarning(warning);
  process.stdout.write(values.json ? jsonReport(audits, advice) : adviceReport(advice));

  if (audits.some(({ failure }) => failure)) return FAILED;
  return audits.some(({ origins }) => origins.length > 0) ? FOUND_SOME : FOUND_NONE;
}

/** The core's messages name its options, which are no use on a command line. */
function inTermsOfFlags(message: string): string {
  return message
    .replace('jsonc: true', '--jsonc')
    .replace(/; parse with jsonc.*? allows \w+/, '')
    .replace(/ \(or commas: true\)|; pass the bytes|; raise max\w+[^(]*(?= \(at)/, '');
}
