import { type ParseArgsConfig, parseArgs } from 'node:util';
import { Failure } from './failure.ts';

type Options = NonNullable<ParseArgsConfig['options']>;
type Config<Known extends Options> = { args: string[]; options: Known; allowPositionals: true };

/** `parseArgs`, with a `Failure` of one line for each mistake. */
export function parseArguments<const Known extends Options>(
  command: string,
  args: string[],
  options: Known,
): ReturnType<typeof parseArgs<Config<Known>>> {
  const seeHelp = `see jsonum ${command} --help`;
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name)) {
      throw new Failure(`Unknown option ${token.rawName}; ${seeHelp}`);
    }
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.?\n/);
    throw new Failure(`${reason}; ${seeHelp}`, { cause: error });
  }
}
