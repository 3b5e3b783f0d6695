import { CONFIG_NAME } from '../../project/config/config.js';
import { initProject } from '../../tooling/init/init.js';
import type { Command } from '../command.js';
import { onlyFolder, PROJECT_FLAGS, settingsIn } from '../project-flags.js';
import { complainOfAll, paint, printable } from '../terminal.js';

export const init: Command = {
  usage: 'init [DIR] [options]',
  summary: `Find the app's translations, and write what they are to ${CONFIG_NAME}`,
  help: [
    '--source LOCALE   The source language, if it is not to be found out',
    '--syntax NAME     The syntax of the messages, likewise',
    `--config FILE     Where to write (default: ${CONFIG_NAME})`,
  ],
  flags: PROJECT_FLAGS,
  async run(operands, flags) {
    const file = (flags.config as string | undefined) ?? CONFIG_NAME;
    const { choices, errors } = await initProject(file, { locales: onlyFolder(operands), ...settingsIn(flags) });
    console.log(`Wrote ${printable(file)}\n`);
    for (const { setting, value, reason } of choices)
      console.log(
        `  ${paint('bold', printable(`${setting}: ${JSON.stringify(value)}`))}, because ${printable(reason)}`,
      );
    if (errors.length) console.log('\nThese must be mended before anyintl compile can run:');
    complainOfAll(errors);
    console.log('\nNext: anyintl check, and anyintl compile. To check the code too, add "sources": ["src"].');
    return 0;
  },
};
