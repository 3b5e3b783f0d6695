#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ConcurrentChange } from '../project/disk/write-files.js';
import { TranslationError } from '../translate/message/error.js';
import { type Command, type ExitCode, UsageError } from './command.js';
import { COMMANDS } from './commands/index.js';
import { complain } from './terminal.js';

const COMMON_FLAGS = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;

function overview(): string {
  const commands = [...COMMANDS].map(([name, command]) => `  ${name.padEnd(11)}${command.summary}`);
  return [
    'Usage: anyintl <command> [options]',
    '',
    ...commands,
    '',
    '  -h, --help     Show this, or with a command, its options',
    '  -v, --version  Show the version',
    '',
    'Exit codes: 0 all is well, 1 findings, 2 wrong call',
  ].join('\n');
}

function helpOf(command: Command): string {
  return [`Usage: anyintl ${command.usage}`, '', command.summary, '', ...command.help.map((line) => '  ' + line)].join(
    '\n',
  );
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function run(args: readonly string[]): Promise<ExitCode> {
  const command = COMMANDS.get(args[0]);
  if (!command && args.length && !args[0].startsWith('-')) throw new UsageError(`Unknown command '${args[0]}'`);
  const { values, positionals } = parseArgs({
    args: args.slice(command ? 1 : 0),
    options: { ...command?.flags, ...COMMON_FLAGS },
    allowPositionals: true,
    // So that a flag can also win over a project file that says true.
    allowNegative: true,
  });
  if (values.version) console.log(version());
  else if (values.help) console.log(command ? helpOf(command) : overview());
  else if (command) return command.run(positionals, values);
  else throw new UsageError(`Name a command: ${[...COMMANDS.keys()].join(', ')}`);
  return 0;
}

function fail(error: unknown, args: readonly string[]): number {
  const isWrongCall =
    error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  if (!isWrongCall && !(error instanceof TranslationError || error instanceof ConcurrentChange)) throw error;
  complain((error as Error).message);
  if (!isWrongCall) return 1;
  const command = COMMANDS.get(args[0]);
  console.error(command ? `Usage: anyintl ${command.usage}` : 'See anyintl --help');
  return 2;
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
const args = process.argv.slice(2);
process.exitCode = await run(args).catch((error) => fail(error, args));
