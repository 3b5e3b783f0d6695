import { checkProject } from '../check/check-project.js';
import { REPORTERS } from '../check/reporters.js';
import { type Command, choiceOf } from '../command.js';
import { openProject, PROJECT_FLAGS, SOURCE_HELP, SYNTAX_HELP } from '../project.js';

export const check: Command = {
  usage: 'check DIR [options]',
  summary: 'Find mistakes in a folder of catalogs, and show how much is translated',
  help: ['--format NAME     text (the default), json or github', SOURCE_HELP, SYNTAX_HELP],
  flags: { ...PROJECT_FLAGS, format: { type: 'string' } },
  async run(operands, flags) {
    const reporter = REPORTERS[choiceOf(flags, 'format', ['text', 'json', 'github'])];
    const report = checkProject(await openProject(operands, flags));
    console.log(reporter(report));
    return report.findings.length ? 1 : 0;
  },
};
