import { Survey } from '@jsonum/core/internal/command';
import { Failure, failureIn } from '../failure.ts';
import type { Audit } from './audit.ts';
import { HarSurvey, isHar, warningsIfHar } from './har.ts';
import { Input, STANDARD_INPUT } from './input.ts';

/** How far into an input the first request of a HAR file may be. */
const HEAD_LENGTH = 2 ** 21;

export async function auditFile(
  file: string,
  options: { jsonc: boolean | undefined },
): Promise<Audit> {
  const name = file === STANDARD_INPUT ? '(standard input)' : file;
  const survey = new Survey({ ...options, allowNonFinite: true });
  let har: HarSurvey | undefined;
  let input: Input | undefined;
  let failure: Failure | undefined;
  try {
    input = new Input(file, name);
    if (await isHar(file, input.peek(HEAD_LENGTH))) har = new HarSurvey();
    await (har ?? survey).read(input.chunks());
  } catch (error) {
    const cause = failureIn(name, error);
    if (!(cause instanceof Failure)) throw cause;
    failure = cause;
  } finally {
    await input?.close();
  }
  const origins = har?.origins() ?? [{ name, findings: survey.findings() }];
  return {
    name,
    origins: origins.filter(({ findings }) => findings.length > 0),
    places: (har ?? survey).places(),
    warnings: har?.warnings ?? warningsIfHar(survey),
    failure,
  };
}
