import { join } from 'node:path';
import { Intl as whole } from 'anyintl';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { duktape, runOnDuktape } from '../../tools/duktape.js';
import { hasHermes, runOnHermes } from '../../tools/hermes.js';
import { muJs, rhino } from '../../tools/shells.js';
import { skipsWithout } from '../engines/engines.js';
import { folderOf } from '../translate/helpers.js';
import { bundle, exercise } from './bundle-helpers.js';

const PRINT = `function show(value) {
  print(JSON.stringify(value).replace(/[^ -~]/g, function (unit) {
    return '\\\\u' + (0x10000 + unit.charCodeAt(0)).toString(16).slice(1);
  }));
}`;

const toEs5 = (source) => transformSync(source, { target: 'es5' }).code;

const HOLDS = {
  locales: ['en', 'pl', 'th', 'de-CH', 'ff-Adlm'],
  zones: ['Europe/Oslo'],
  calendars: ['buddhist', 'chinese', 'hebrew'],
  currencies: ['CHF'],
};

test.skipIf(skipsWithout(duktape))('all services run on Duktape with nothing else loaded', async () => {
  const flags = Object.entries(HOLDS).map(([name, list]) => `--${name} ${list}`);
  const { script } = bundle(`--target es5 ${flags.join(' ')}`);
  const app = `${PRINT} show([
    (${exercise})(Intl, ${JSON.stringify(HOLDS)}),
    new Intl.NumberFormat('de-LI').resolvedOptions().locale,
    [1234.5, 2].toLocaleString('pl'),
    'i'.toLocaleUpperCase('tr'),
    new Intl.Segmenter('th', { granularity: 'word' }).segment('ภาษาไทย').containing(5).segment,
  ]);`;
  expect(JSON.parse(await runOnDuktape(script + toEs5(app)))).toEqual([
    exercise(whole, HOLDS),
    'de',
    '1234,5,2',
    'İ',
    'ไทย',
  ]);
});

test.for([
  ['Duktape', duktape, runOnDuktape],
  ['Hermes', hasHermes, runSourceOnHermes],
  ['MuJS', muJs.program, muJs.run],
  ['Rhino', rhino.program, rhino.run],
])('a small bundle runs on %s as it is', async ([, program, run], { skip }) => {
  skip(skipsWithout(program));
  const { script } = bundle('--target es5 --locales de --services number-format,date-time-format --zones Asia/Tokyo');
  const app = `${PRINT} show([
    (1234.5).toLocaleString('de', { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }),
    new Date(0).toLocaleTimeString('de', { timeStyle: 'full', timeZone: 'Asia/Tokyo' }),
  ]);`;
  expect(JSON.parse(await run(script + app))).toEqual(['1.234,50 Euro', '09:00:00 Japanische Normalzeit']);
});

function runSourceOnHermes(script) {
  return runOnHermes(join(folderOf({ 'app.js': script }), 'app.js'));
}
