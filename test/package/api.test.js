// Whatever is here must keep working. After a change that is meant, run: npx vitest run test/package/api -u
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { intl } from 'anyintl/ohos';
import { PluralRuleSet } from 'anyintl/plurals';
import { Catalog } from 'anyintl/translate';
import { loadCatalog } from 'anyintl/translate/node';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../dist/cli/commands/index.js';
import { anyintl } from '../cli/helpers.js';
import { folderOf, root } from '../translate/helpers.js';
import { reportTypes } from './api-report.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const INTL =
  'Collator DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules RelativeTimeFormat ' +
  'Segmenter getCanonicalLocales supportedValuesOf';
const TRANSLATE = 'Catalog TranslationError TranslationException locales trans';
const VALUES = {
  '.': `${INTL} Intl configure`,
  './functions':
    'compare displayName formatDate formatDateRange formatDuration formatList formatNumber formatNumberRange ' +
    'formatRelativeTime segment selectPlural sort',
  './plurals': 'PluralRuleSet operands',
  './translate': TRANSLATE,
  './translate/host': TRANSLATE,
  './translate/node': 'loadCatalog',
  './ohos': 'default intl',
};
const EFFECTS_ONLY = [
  'polyfill',
  'polyfill/locale',
  'polyfill-force',
  'polyfill-force/locale',
  'locale/de',
  'dictionary/lo',
];

test('the entries are these', () => {
  const patterns = EFFECTS_ONLY.map((path) => `./${path.replace(/\/.*/, '/*')}`);
  expect(Object.keys(exports).sort()).toEqual([...Object.keys(VALUES), ...patterns, './package.json'].sort());
});

test.each(Object.entries(VALUES))('%s exports these values, and so does its copy for Jest', async (entry, names) => {
  const copy = createRequire(import.meta.url)(join(root, exports[entry].node.require));
  for (const module of [await import(join('anyintl', entry).replaceAll('\\', '/')), copy]) {
    expect(Object.keys(module).sort()).toEqual(names.split(' ').sort());
  }
});

test('the other entries export nothing', () => {
  // In a process of their own, since they change the global Intl.
  const script = `for (const path of ${JSON.stringify(EFFECTS_ONLY)}) console.log(Object.keys(await import('anyintl/' + path)).length)`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, encoding: 'utf8' });
  expect(output).toBe('0\n'.repeat(EFFECTS_ONLY.length));
});

function membersOf(object) {
  if (object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => name !== 'constructor');
  return [...own, ...membersOf(Object.getPrototypeOf(object))].sort();
}

test('objects show no members but the public ones', async () => {
  const objects = {
    Intl: Object.assign({}, (await import('anyintl')).Intl),
    Catalog: new Catalog({ locale: 'en' }),
    loadCatalog: await loadCatalog(folderOf({ 'en.json': {} })),
    PluralRuleSet: PluralRuleSet.forLocale('pl'),
    ...Object.fromEntries(Object.entries(intl).map(([name, Class]) => [`intl.${name}`, new Class()])),
  };
  const lines = Object.entries(objects).map(([name, object]) => `${name}: ${membersOf(object).join(' ')}\n`);
  await expect(lines.join('')).toMatchFileSnapshot('api/members.txt');
});

test('the public types are those of the snapshots', async () => {
  const entries = Object.keys(VALUES);
  const reports = reportTypes(
    entries.map((entry) => exports[entry].default.replace(/js$/, 'd.ts')),
    folderOf({}),
  );
  for (const [index, entry] of entries.entries()) {
    await expect
      .soft(reports[index])
      .toMatchFileSnapshot(`api/${entry.replace('.', 'anyintl').replaceAll('/', '-')}.txt`);
  }
});

test("the command's flags are those of the snapshot, and its help has them all", async () => {
  const lines = [...COMMANDS].flatMap(([name, { usage, flags }]) => {
    const help = anyintl(root, [name, '--help']).stdout;
    const described = Object.entries(flags).map(([flag, { type, short, multiple }]) => {
      expect(help).toContain(`--${flag} `);
      return `  --${flag}${short ? `, -${short}` : ''}: ${type}${multiple ? ', repeatable' : ''}`;
    });
    return [`anyintl ${usage}`, ...described];
  });
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('api/command.txt');
});
