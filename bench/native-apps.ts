/** Set-ups of React Native apps, with the most that each may weigh. The tests hold them to it. */
import { importsOf } from '../tools/bundle.js';
import type { MetroProject } from '../tools/metro.js';
import { setUp } from './contenders.js';

export interface NativeApp {
  name: string;
  source: string;
  /** The same services and locales from FormatJS. */
  formatJs?: string;
  maxModules?: number;
  /** KB of bytecode. */
  maxKilobytes?: number;
}

const MESSAGES = {
  shop: {
    en: { items: '{n, plural, one {# item} other {# items}}', total: 'Total: {sum, number, ::currency/EUR}' },
    pl: {
      items: '{n, plural, one {# rzecz} few {# rzeczy} many {# rzeczy} other {# rzeczy}}',
      total: 'Razem: {sum, number, ::currency/EUR}',
    },
  },
  counts: {
    en: { files: '{n, plural, one {# file} other {# files}}' },
    pl: { files: '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}' },
  },
};

const FORTY_LANGUAGES =
  `ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv ms nb nl pl pt ro ru sk sl sr sv
  th tr uk vi zh`.split(/\s+/);
const WITH_NAMES = ['locale', 'plural-rules', 'number-format', 'display-names'];
const NUMBERS = ['plural-rules', 'number-format'];
const FOUR_SERVICES = [...NUMBERS, 'date-time-format', 'relative-time-format'];

const ours = (...paths: string[]): string => importsOf(paths.map((path) => `anyintl/${path}`));
const catalog = (name: string): string =>
  `import { createCatalog } from './${name}/index.js'; globalThis.catalog = createCatalog();`;
const beside = (services: string[], locales: string[]): Pick<NativeApp, 'source' | 'formatJs'> => ({
  source: setUp('anyintl', services, locales),
  formatJs: setUp('FormatJS', services, locales),
});

export const NATIVE_APPS: NativeApp[] = [
  { name: '`anyintl/language/en` alone', source: ours('language/en'), maxModules: 40 },
  { name: 'Plurals', ...beside(['plural-rules'], ['en', 'pl']) },
  { name: 'Plurals and Polish numbers', ...beside(NUMBERS, ['en', 'pl']) },
  {
    name: 'The same, and `configure`',
    source: `${setUp('anyintl', NUMBERS, ['pl'])} import { configure } from 'anyintl/configure'; configure({ locale: 'pl' });`,
    maxKilobytes: 320,
  },
  { name: 'Plurals, numbers, dates and relative times in English and Polish', ...beside(FOUR_SERVICES, ['en', 'pl']) },
  {
    name: '`Locale`, plurals, numbers and names in 40 languages',
    ...beside(WITH_NAMES, FORTY_LANGUAGES),
    // 60% of FormatJS's 2,977 KB, which takes Metro too long to build for a test.
    maxKilobytes: 1786,
  },
  { name: 'A compiled catalog with a plural, with `--regions`', source: catalog('counts'), maxModules: 200 },
  { name: 'The same with a price', source: catalog('shop'), maxModules: 200, maxKilobytes: 420 },
  {
    name: 'That catalog, the whole polyfill, and all of English and Polish',
    source: ours('polyfill', 'language/en', 'language/pl') + catalog('shop'),
    maxModules: 380,
    maxKilobytes: 850,
  },
];

/** Writes and compiles the catalogs that the apps import. */
export function addCatalogs(project: MetroProject): void {
  for (const [name, locales] of Object.entries(MESSAGES)) {
    for (const [locale, messages] of Object.entries(locales)) {
      project.write({ [`locales-${name}/${locale}.json`]: JSON.stringify(messages) });
    }
    project.command('compile', `locales-${name}`, '--out', name, '--regions');
  }
}
