import { readFileSync } from 'node:fs';
import { FAILED, Failure } from './failure.ts';
import { AUDIT_HELP, HELP, OPENAPI_HELP } from './help.ts';
import { printError } from './terminal.ts';

interface Command {
  readonly help: string;
  /** Loads the command only when it is run, and gives the exit status. */
  run(args: string[]): Promise<number>;
}

const COMMANDS = new Map<string, Command>([
  [
    'audit',
    { help: AUDIT_HELP, run: async (args) => (await import('./audit/command.ts')).audit(args) },
  ],
  [
    'openapi',
    {
      help: OPENAPI_HELP,
      run: async (args) => (await import('./openapi/command.ts')).openapi(args),
    },
  ],
]);

/** Runs a command line, and gives the exit status. `manifest` is the package.json of the program. */
export async function main(args: string[], manifest: URL): Promise<number> {
  try {
    return await dispatch(args, manifest);
  } catch (error) {
    if (error instanceof Failure) printError(error.message);
    // A fault of this program. Left to Node it would exit with 1, which means a finding.
    else console.error(error);
    return FAILED;
  }
}

async function dispatch([name, ...args]: string[], manifest: URL): Promise<number> {
  if (name === undefined) {
    process.stderr.write(HELP);
    return FAILED;
  }
  if (name === '--version' || name === '-v') {
    return print(`${JSON.parse(readFileSync(manifest, 'utf8')).version}\n`);
  }
  if (name === 'help' || isHelpFlag(name)) return print(COMMANDS.get(args[0] ?? '')?.help ?? HELP);

  const command = COMMANDS.get(name);
  if (!command) {
    const kind = name.startsWith('-') ? 'option' : 'command';
    throw new Failure(`Unknown ${kind} ${name}; the commands are audit and openapi`);
  }
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return flags.some(isHelpFlag) ? print(command.help) : command.run(args);
}

function isHelpFlag(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}
