import { extractDefaults } from '../../tooling/extract/extract.js';
import { type Command, UsageError } from '../command.js';
import { printNotices } from '../notices.js';
import { configFileOf, configOf, PROJECT_FLAGS, PROJECT_HELP } from '../project-flags.js';
import { complain, endProgress, printable, showProgress } from '../terminal.js';

export const extract: Command = {
  usage: 'extract [DIR...] [--into DIR] [options]',
  summary: "Add the code's default messages to the source language's file",
  help: ['--into DIR        The folder of catalogs', ...PROJECT_HELP],
  flags: { ...PROJECT_FLAGS, into: { type: 'string' } },
  async run(operands, flags) {
    const into = (flags.into as string | undefined) || undefined;
    if (!into && !configFileOf(flags)) throw new UsageError('Name the folder of catalogs with --into');
    const config = await configOf(into, flags);
    const sources = operands.length ? operands : (config.sources ?? []);
    if (!sources.length)
      throw new UsageError(`Name a folder of code${config.file ? `, or set "sources" in ${config.file}` : ''}`);
    const { project, found, added, errors, warnings } = await extractDefaults(config, sources, showProgress).finally(
      endProgress,
    );
    [...warnings, ...errors].forEach(complain);
    for (const [path, count] of added)
      console.log(`Added ${count} message${count > 1 ? 's' : ''} to ${printable(path)}`);
    if (!added.size && !errors.length) console.log(`Nothing to add. Default messages in the code: ${found}`);
    printNotices(project, config, console.log);
    return errors.length ? 1 : 0;
  },
};
