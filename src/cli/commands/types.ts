import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Analysis } from '../check/analysis.js';
import { type Command, UsageError } from '../command.js';
import { declareMessages } from '../declarations.js';
import { openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';

export const types: Command = {
  usage: 'types DIR [options]',
  summary: 'Write the type for Catalog<Messages>, from the source language',
  help: ['--out FILE        Where to write it (default: the standard output)', SOURCE_HELP, SYNTAX_HELP],
  flags: { ...PROJECT_FLAGS, out: { type: 'string', short: 'o' } },
  async run(operands, flags) {
    const { errors, store, source } = await openProject(operands, flags);
    if (errors.length) throw errors[0];
    const text = declareMessages(new Analysis(store, source));
    const out = flags.out as string | undefined;
    if (out === undefined) process.stdout.write(text);
    else {
      await mkdir(dirname(out), { recursive: true })
        .then(() => writeFile(out, text))
        .catch((error: NodeJS.ErrnoException) => {
          throw new UsageError(`Cannot write ${out}: ${error.code}`);
        });
    }
    return 0;
  },
};
