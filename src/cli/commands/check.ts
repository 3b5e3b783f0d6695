import { FINDING_CODES } from '../../project/finding-codes.js';
import { openProject } from '../../project/project.js';
import { checkProject } from '../../tooling/check/check-project.js';
import { findWrongSyntax } from '../../tooling/check/wrong-syntax.js';
import { readUsage } from '../../tooling/sources/read-usage.js';
import { codesFlag, localesFlag } from '../check-flags.js';
import { type Command, choiceOf } from '../command.js';
import { printNotices } from '../notices.js';
import { configOf, onlyFolder, PROJECT_FLAGS, PROJECT_HELP } from '../project-flags.js';
import { REPORTERS } from '../reporters.js';
import { endProgress, showProgress } from '../terminal.js';

const LIST = { type: 'string', multiple: true } as const;

export const check: Command = {
  usage: 'check [DIR] [options]',
  summary: 'Find mistakes in a folder of catalogs, and show how much is translated',
  help: [
    '--ignore CODES    Leave out these findings, such as missing-key,unused-key',
    '--only CODES      Report only these',
    '--locale LOCALES  Check only these, such as de,pt-BR',
    '--sources DIR     Also compare the keys with the code in this folder. It may be repeated',
    '--format NAME     text (the default), json or github',
    ...PROJECT_HELP,
  ],
  flags: { ...PROJECT_FLAGS, format: { type: 'string' }, ignore: LIST, only: LIST, locale: LIST, sources: LIST },
  async run(operands, flags) {
    const format = choiceOf(flags, 'format', ['text', 'json', 'github']);
    const only = codesFlag(flags, 'only');
    // What the call asks for by name is not ignored for the project file's sake.
    const check = { ignore: codesFlag(flags, 'ignore') ?? (only && []) };
    const config = await configOf(onlyFolder(operands), flags, {
      check,
      sources: flags.sources as string[] | undefined,
    });
    const codes = new Set((only ?? FINDING_CODES).filter((code) => !config.check?.ignore?.includes(code)));
    const project = await openProject(config);
    printNotices(project, config, format === 'json' ? console.error : console.log);
    const locales = localesFlag(flags, project);
    const usage = config.sources?.length ? readUsage(config.sources, showProgress) : undefined;
    const report = checkProject(project, { codes, locales, usage, onProgress: showProgress });
    // Under the wrong syntax the other findings mean nothing, nor would their absence.
    const wrongSyntax = !project.guess && (await findWrongSyntax(project));
    if (wrongSyntax) report.findings = [wrongSyntax];
    const output = REPORTERS[format](report, only ?? []);
    endProgress();
    console.log(output);
    return report.findings.length ? 1 : 0;
  },
};
