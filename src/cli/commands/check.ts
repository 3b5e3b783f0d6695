import { setFlagsFromString } from 'node:v8';
import { checkProject } from '../../tooling/check/check-project.js';
import { CODES } from '../../tooling/check/finding.js';
import { findWrongSyntax } from '../../tooling/check/wrong-syntax.js';
import { readUsage } from '../../tooling/sources/read-usage.js';
import { codesFlag, localesFlag } from '../check-flags.js';
import { type Command, choiceOf } from '../command.js';
import { openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';
import { REPORTERS } from '../reporters.js';
import { endProgress } from '../terminal.js';

const LIST = { type: 'string', multiple: true } as const;

/**
 * What is worked out of the source lives long, so V8 would put the same objects of every translation straight into its
 * old heap, and let that grow fourfold before it looks at them again.
 */
function keepHeapSmall(): void {
  if (process.versions.bun || process.versions.deno) return;
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--heap-growing-percent=100');
}

export const check: Command = {
  usage: 'check DIR [options]',
  summary: 'Find mistakes in a folder of catalogs, and show how much is translated',
  help: [
    '--ignore CODES    Leave out these findings, such as missing-key,unused-key',
    '--only CODES      Report only these',
    '--locale LOCALES  Check only these, such as de,pt-BR',
    '--sources DIR     Also compare the keys with the code in this folder. It may be repeated',
    '--format NAME     text (the default), json or github',
    SOURCE_HELP,
    SYNTAX_HELP,
  ],
  flags: { ...PROJECT_FLAGS, format: { type: 'string' }, ignore: LIST, only: LIST, locale: LIST, sources: LIST },
  async run(operands, flags) {
    const reporter = REPORTERS[choiceOf(flags, 'format', ['text', 'json', 'github'])];
    const only = codesFlag(flags, 'only');
    const ignore = codesFlag(flags, 'ignore') ?? [];
    const codes = new Set((only ?? CODES).filter((code) => !ignore.includes(code)));
    keepHeapSmall();
    const project = await openProject(operands, flags);
    const locales = localesFlag(flags, project);
    const usage = flags.sources ? readUsage(flags.sources as string[]) : undefined;
    const report = checkProject(project, { codes, locales, usage });
    // Under the wrong syntax the other findings mean nothing, nor would their absence.
    const wrongSyntax = flags.syntax && flags.syntax !== 'auto' && (await findWrongSyntax(project));
    if (wrongSyntax) report.findings = [wrongSyntax];
    const output = reporter(report, only ?? []);
    endProgress();
    console.log(output);
    return report.findings.length ? 1 : 0;
  },
};
