import { collectDefaults } from '../../tooling/extract/defaults.js';
import { findHomes } from '../../tooling/extract/homes.js';
import { pathOf, writeDefaults } from '../../tooling/extract/write-defaults.js';
import { readUsage } from '../../tooling/sources/read-usage.js';
import { type Command, UsageError } from '../command.js';
import { openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';
import { endProgress, printable } from '../terminal.js';

/** Only such a file can bring a default, or a scoped translator that another one imports. */
const WORTH_PARSING = /defaultMessage|\.scope\b/;

export const extract: Command = {
  usage: 'extract DIR... --into DIR [options]',
  summary: "Add the code's default messages to the source language's file",
  help: ['--into DIR        The folder of catalogs', SOURCE_HELP, SYNTAX_HELP],
  flags: { ...PROJECT_FLAGS, into: { type: 'string' } },
  async run(operands, flags) {
    if (!operands.length) throw new UsageError('Name a folder of code');
    if (!flags.into) throw new UsageError('Name the folder of catalogs with --into');
    const project = await openProject([flags.into as string], flags);
    if (project.errors.length) throw project.errors[0];
    const { defaults, errors, warnings } = collectDefaults(readUsage(operands, WORTH_PARSING));
    endProgress();
    const byFile = findHomes(project, defaults, errors);
    for (const message of [...warnings, ...errors]) console.error(`anyintl: ${printable(message)}`);
    if (errors.length) return 1;
    await writeDefaults(byFile);
    for (const [source, { length }] of byFile)
      console.log(`Added ${length} message${length > 1 ? 's' : ''} to ${printable(pathOf(source))}`);
    if (!byFile.size) console.log(`Nothing to add. Default messages in the code: ${defaults.length}`);
    return 0;
  },
};
