import { buildScript } from '../bundle/script.js';
import { readSelection, SERVICES } from '../bundle/selection.js';
import { missingDefaultCalendars } from '../bundle/trim/calendars.js';
import { adviseOnDictionaries, describeWeights } from '../bundle/weights.js';
import { type Command, UsageError } from '../command.js';
import { writeOutput } from '../output-file.js';

const LIST = { type: 'string', multiple: true } as const;

export const bundle: Command = {
  usage: 'bundle --out FILE [options]',
  summary: 'Write one classic script that installs the polyfill, with only the data that you name',
  help: [
    '--out FILE        Where to write it',
    '--locales LIST    Such as de,pt-BR. English is always there',
    `--services LIST   Of ${SERVICES.slice(0, 5).join(', ')},`,
    `                  ${SERVICES.slice(5).join(', ')} (default: all)`,
    '--zones LIST      Such as Europe/Berlin (default: all). UTC and offsets are always there',
    '--calendars LIST  Such as hebrew (default: all). gregory is always there',
    '--currencies LIST Such as EUR,USD (default: all)',
    '--force           Install even where the host has a sound Intl',
    '--target NAME     es2015 (the default), or es5, which brings the ES2015 library along',
  ],
  flags: {
    out: { type: 'string', short: 'o' },
    locales: LIST,
    services: LIST,
    zones: LIST,
    calendars: LIST,
    currencies: LIST,
    force: { type: 'boolean' },
    target: { type: 'string' },
  },
  async run(operands, flags) {
    if (operands.length) throw new UsageError(`Unexpected '${operands[0]}': join the items of a list with commas`);
    const selection = readSelection(flags);
    const out = flags.out as string | undefined;
    if (!out) throw new UsageError('Name the file to write with --out');
    const script = await buildScript(selection);
    await writeOutput(out, script.text);
    console.log(describeWeights(out, script));
    const advice = adviseOnDictionaries(script, selection);
    if (advice) console.error(`anyintl: ${advice}`);
    for (const [tag, calendar] of missingDefaultCalendars(selection)) {
      console.error(`anyintl: --calendars lacks ${calendar}, so dates in ${tag} throw unless they name a calendar`);
    }
    return 0;
  },
};
