import { Analysis } from '../../tooling/check/analysis.js';
import { declareMessages } from '../../tooling/types/declarations.js';
import type { Command } from '../command.js';
import { writeOutput } from '../output-file.js';
import { openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';

export const types: Command = {
  usage: 'types DIR [options]',
  summary: 'Write the type for Catalog<Messages>, from the source language',
  help: ['--out FILE        Where to write it (default: the standard output)', SOURCE_HELP, SYNTAX_HELP],
  flags: { ...PROJECT_FLAGS, out: { type: 'string', short: 'o' } },
  async run(operands, flags) {
    const project = await openProject(operands, flags);
    const { errors, source } = project;
    if (errors.length) throw errors[0];
    const text = `// Written by \`anyintl types\`. Do not edit.\n\n${declareMessages(new Analysis(project, source))}`;
    const out = flags.out as string | undefined;
    if (out === undefined) process.stdout.write(text);
    else await writeOutput(out, text);
    return 0;
  },
};
