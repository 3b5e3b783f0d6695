import { writeGenerated } from '../../project/disk/write-generated.js';
import { openProject } from '../../project/project.js';
import { TYPES_MARK, typesModule } from '../../tooling/types/types-module.js';
import type { Command } from '../command.js';
import { printNotices } from '../notices.js';
import { configOf, onlyFolder, PROJECT_FLAGS, PROJECT_HELP } from '../project-flags.js';

export const types: Command = {
  usage: 'types [DIR] [options]',
  summary: 'Write the type for Catalog<Messages>, from the source language',
  help: ['--out FILE        Where to write it (default: the standard output)', ...PROJECT_HELP],
  flags: { ...PROJECT_FLAGS, out: { type: 'string', short: 'o' } },
  async run(operands, flags) {
    const out = flags.out as string | undefined;
    const project = await openProject(await configOf(onlyFolder(operands), flags));
    printNotices(project, project.config, out === undefined ? console.error : console.log);
    if (out === undefined) process.stdout.write(typesModule(project));
    else await writeGenerated(out, typesModule(project), TYPES_MARK);
    return 0;
  },
};
