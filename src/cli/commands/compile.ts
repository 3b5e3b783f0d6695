import { isDeepStrictEqual } from 'node:util';
import { type CompileConfig, type Config, DATA_SERVICES } from '../../project/config/config.js';
import { Compiler, type Outcome } from '../../tooling/compile/compiler.js';
import { Watcher } from '../../tooling/compile/watch.js';
import { type Command, choiceOf, type ExitCode, type Flags, UsageError, wordsOf } from '../command.js';
import { printNotices } from '../notices.js';
import { configOf, onlyFolder, PROJECT_FLAGS, PROJECT_HELP } from '../project-flags.js';
import { complain, complainOfAll, printable } from '../terminal.js';

const SWITCH = { type: 'boolean' } as const;

function compileSettingsIn(flags: Flags): CompileConfig {
  const isOn = (name: string): boolean | undefined => flags[name] as boolean | undefined;
  return {
    out: flags.out as string | undefined,
    intl: flags.intl === undefined ? undefined : choiceOf(flags, 'intl', ['anyintl', 'host'] as const),
    regions: isOn('regions'),
    eager: isOn('eager'),
    split: isOn('split'),
    skipBroken: isOn('skip-broken'),
    services: wordsOf(flags, 'services', DATA_SERVICES),
  };
}

function print({ project, errors, skipped, advice }: Outcome, { config, out }: Compiler): ExitCode {
  printNotices(project, config, console.log);
  complainOfAll(skipped, 'Left out: ');
  complainOfAll(errors);
  if (advice) complain(advice);
  if (errors.length) return 1;
  const count = project.setup.bundles.length;
  console.log(`Compiled ${count} locale${count > 1 ? 's' : ''} into ${printable(out)}`);
  return 0;
}

/** Goes on until the process is ended. A wrong call ends it at the start, but later the folder may be gone for a moment. */
async function watch(first: Compiler, readConfig: () => Promise<Config>): Promise<never> {
  let compiler = first;
  let lastProblems: string | undefined;
  const build = async (): Promise<void> => {
    const config = await readConfig();
    if (!isDeepStrictEqual(config, compiler.config)) compiler = new Compiler(config);
    const outcome = await compiler.run();
    // A change may leave nothing new to say.
    const problems = outcome.errors.map(({ message }) => message).join();
    if (outcome.written.length || problems !== lastProblems) print(outcome, compiler);
    lastProblems = problems;
  };
  const onError = ({ message }: Error): void => {
    if (message !== lastProblems) complain(message);
    lastProblems = message;
  };
  await build().catch((error) => (error instanceof UsageError ? Promise.reject(error) : onError(error)));
  new Watcher(
    () => compiler.config,
    () => build().catch(onError),
    onError,
  );
  return new Promise(() => undefined);
}

export const compile: Command = {
  usage: 'compile [DIR] [--out DIR] [options]',
  summary: 'Write a folder of catalogs as typed modules that import only the locale data they need',
  help: [
    '--out DIR         Where to write them',
    '--split           Write each namespace, or else each top-level key, as a group that loads on its own',
    '--skip-broken     Leave out a broken translation, with a warning',
    "--services LIST   Bring these services' data with each language, such as date-time-format,list-format",
    "--intl NAME       anyintl (the default), or host for the engine's own Intl and no data",
    "--regions         Bring the data of each language's regions",
    '--eager           Import every locale at once, not on demand',
    '--watch           Compile again whenever a file changes',
    ...PROJECT_HELP,
  ],
  flags: {
    ...PROJECT_FLAGS,
    out: { type: 'string', short: 'o' },
    intl: { type: 'string' },
    regions: SWITCH,
    eager: SWITCH,
    'skip-broken': SWITCH,
    watch: SWITCH,
    split: SWITCH,
    services: { type: 'string', multiple: true },
  },
  async run(operands, flags) {
    const readConfig = (): Promise<Config> =>
      configOf(onlyFolder(operands), flags, { compile: compileSettingsIn(flags) });
    const compiler = new Compiler(await readConfig());
    return flags.watch ? watch(compiler, readConfig) : print(await compiler.run(), compiler);
  },
};
