import type { CompileConfig, Config } from '../../project/config/config.js';
import { openProject } from '../../project/project.js';
import { compileProject } from '../../tooling/compile/compile-project.js';
import { writeFolder } from '../../tooling/compile/output-folder.js';
import { watchFolder } from '../../tooling/compile/watch.js';
import { type Command, choiceOf, type ExitCode, type Flags, UsageError } from '../command.js';
import { printNotices } from '../notices.js';
import { configOf, onlyFolder, PROJECT_FLAGS, PROJECT_HELP } from '../project-flags.js';
import { complain, complainOfAll, printable } from '../terminal.js';

function compileSettingsIn(flags: Flags): CompileConfig {
  const isOn = (name: string): boolean | undefined => flags[name] as boolean | undefined;
  return {
    out: flags.out as string | undefined,
    intl: flags.intl === undefined ? undefined : choiceOf(flags, 'intl', ['anyintl', 'host'] as const),
    regions: isOn('regions'),
    eager: isOn('eager'),
    skipBroken: isOn('skip-broken'),
  };
}

async function build(config: Config, out: string): Promise<ExitCode> {
  const project = await openProject(config);
  printNotices(project, config, console.log);
  const { files, errors, skipped } = compileProject(project);
  complainOfAll(skipped, 'Left out: ');
  complainOfAll(errors);
  const isTranslation = ({ locale }: { locale?: string }): boolean =>
    !project.source.some((own) => own.locale === locale);
  if (errors.some((error) => isTranslation(error) && !project.errors.includes(error)))
    complain('With --skip-broken, or "skipBroken" in the project file, a broken translation is left out');
  if (errors.length) return 1;
  await writeFolder(out, files);
  const count = project.setup.bundles.length;
  console.log(`Compiled ${count} locale${count > 1 ? 's' : ''} into ${printable(out)}`);
  return 0;
}

export const compile: Command = {
  usage: 'compile [DIR] [--out DIR] [options]',
  summary: 'Write a folder of catalogs as typed modules that import only the locale data they need',
  help: [
    '--out DIR         Where to write them',
    "--intl NAME       anyintl (the default), or host for the engine's own Intl and no data",
    "--regions         Bring the data of each language's regions",
    '--eager           Import every locale at once, not on demand',
    '--skip-broken     Leave out a broken translation, with a warning',
    '--watch           Compile again whenever a file changes',
    ...PROJECT_HELP,
  ],
  flags: {
    ...PROJECT_FLAGS,
    out: { type: 'string', short: 'o' },
    intl: { type: 'string' },
    regions: { type: 'boolean' },
    eager: { type: 'boolean' },
    'skip-broken': { type: 'boolean' },
    watch: { type: 'boolean' },
  },
  async run(operands, flags) {
    const config = await configOf(onlyFolder(operands), flags, { compile: compileSettingsIn(flags) });
    const out = config.compile?.out;
    if (!out) throw new UsageError(`Name the folder to write with --out${config.file ? ', or in "compile.out"' : ''}`);
    if (!flags.watch) return build(config, out);
    let isFirst = true;
    return watchFolder(config.locales, out, async () => {
      // A wrong call ends the command, but later the folder may be gone for a moment.
      await build(config, out).catch((error) =>
        isFirst && error instanceof UsageError ? Promise.reject(error) : complain(error.message),
      );
      isFirst = false;
    });
  },
};
