import { compileProject } from '../../tooling/compile/compile-project.js';
import { writeFolder } from '../../tooling/compile/output-folder.js';
import { watchFolder } from '../../tooling/compile/watch.js';
import { type Command, choiceOf, type ExitCode, UsageError } from '../command.js';
import { localeFlag, openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';
import { printable } from '../terminal.js';

const MOST_ERRORS = 50;

const complain = (message: string): void => console.error(`anyintl: ${printable(message)}`);

export const compile: Command = {
  usage: 'compile DIR --out DIR [options]',
  summary: 'Write a folder of catalogs as typed modules that import only the locale data they need',
  help: [
    '--out DIR         Where to write them',
    "--intl NAME       anyintl (the default), or host for the engine's own Intl and no data",
    "--regions         Bring the data of each language's regions",
    '--eager           Import every locale at once, not on demand',
    '--watch           Compile again whenever a file changes',
    SOURCE_HELP,
    SYNTAX_HELP,
  ],
  flags: {
    ...PROJECT_FLAGS,
    out: { type: 'string', short: 'o' },
    intl: { type: 'string' },
    regions: { type: 'boolean' },
    eager: { type: 'boolean' },
    watch: { type: 'boolean' },
  },
  async run(operands, flags) {
    const out = flags.out as string | undefined;
    if (!out) throw new UsageError('Name the folder to write with --out');
    const options = {
      usesHost: choiceOf(flags, 'intl', ['anyintl', 'host']) === 'host',
      withRegions: !!flags.regions,
      isEager: !!flags.eager,
      fallback: localeFlag(flags, 'source') ?? 'en',
    };
    const build = async (): Promise<ExitCode> => {
      const project = await openProject(operands, flags);
      const { files, errors } = compileProject(project, options);
      const messages = [...new Set(errors.map(({ message }) => message))];
      messages.slice(0, MOST_ERRORS).forEach(complain);
      if (messages.length > MOST_ERRORS)
        complain(`and ${messages.length - MOST_ERRORS} more: anyintl check lists them all`);
      if (errors.length) return 1;
      await writeFolder(out, files);
      const count = project.setup.bundles.length;
      console.log(`Compiled ${count} locale${count > 1 ? 's' : ''} into ${printable(out)}`);
      return 0;
    };
    if (!flags.watch) return build();
    let isFirst = true;
    return watchFolder(operands[0] ?? '', out, async () => {
      // A wrong call ends the command, but later the folder may be gone for a moment.
      await build().catch((error) =>
        isFirst && error instanceof UsageError ? Promise.reject(error) : complain(error.message),
      );
      isFirst = false;
    });
  },
};
