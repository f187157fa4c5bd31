import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { jsonum } from './run.ts';

test.each([
  [['--help'], 'jsonum openapi FILE'],
  [['-h'], 'jsonum audit [FILE…]'],
  [['audit', 'a.json', '--help'], '--jsonc'],
  [['help', 'audit'], '--jsonc'],
  [['openapi', '-h'], '--property NAME=TO'],
])('%j shows help with examples', async (args, text) => {
  const { status, stdout, stderr } = await jsonum(...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain(text);
  expect(stdout).toContain('\nExamples\n  jsonum ');
});

test('--version shows the version', async () => {
  expect(await jsonum('--version')).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
});

test('no command is a mistake, which gets the help', async () => {
  expect(await jsonum()).toEqual({
    status: 2,
    stdout: '',
    stderr: (await jsonum('--help')).stdout,
  });
});

test.each([
  [['a.json'], 'Unknown command a.json; the commands are audit and openapi'],
  [['--json'], 'Unknown option --json; the commands are audit and openapi'],
  [['audit', '--jsno'], 'Unknown option --jsno; see jsonum audit --help'],
  [['audit', '--\x1b[2J'], 'Unknown option --\\u001b[2J; see jsonum audit --help'],
  [['audit', '--json=1'], "Option '--json' does not take an argument; see jsonum audit --help"],
  [['audit', '--', '--help'], '--help: no such file or directory'],
])('%j gets one line and status 2', async (args, message) => {
  expect(await jsonum(...args)).toEqual({ status: 2, stdout: '', stderr: `error: ${message}\n` });
});
