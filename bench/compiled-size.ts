import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { bundleApp } from '../tools/bundle.js';
import { projectRoot } from '../tools/paths.js';
import { BUDGET_HEADER, type Budgeted, budgetCells } from './budget.js';
import { figure, printTable } from './table.js';

type Texts = Record<string, string>;

const ICU: Record<string, Texts> = {
  en: { hi: 'Hello, {name}!', files: '{count, plural, one {# file} other {# files}}' },
  pl: { hi: 'Cześć, {name}!', files: '{count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}' },
};
const SUFFIXED: Record<string, Texts> = {
  en: { hi: 'Hello, {{name}}!', files_one: '{{count, number}} file', files_other: '{{count, number}} files' },
  pl: {
    hi: 'Cześć, {{name}}!',
    files_one: '{{count, number}} plik',
    files_few: '{{count, number}} pliki',
    files_many: '{{count, number}} plików',
    files_other: '{{count, number}} pliku',
  },
};

export interface CompiledApp extends Budgeted {
  name: string;
  intl: 'anyintl' | 'host';
}

export const COMPILED_APPS: CompiledApp[] = [
  { name: 'a compiled catalog with our Intl', intl: 'anyintl', budget: 25 },
  { name: "a compiled catalog with the host's", intl: 'host', budget: 6.15, target: 5 },
];

/** Without React or Vue, which the app has anyway. */
export async function gzippedKilobytes(source: string): Promise<number> {
  const define = { 'process.env.NODE_ENV': '"production"' };
  const script = await bundleApp(source, {
    minify: true,
    format: 'esm',
    external: ['react', 'react/*', 'vue'],
    define,
  });
  return gzipSync(script, { level: 9 }).length / 1000;
}

const PLAIN_APP =
  "const catalog = createCatalog(); catalog.use('pl').then((t) => console.log(t('files', { count: 22 })));";

/** Plurals and counts in two languages, both of them counted. */
export async function compiledKilobytes({ intl }: CompiledApp, app = PLAIN_APP): Promise<number> {
  // Inside the project, where the package finds itself by its name.
  const folder = mkdtempSync(join(projectRoot, 'bench/.compiled-'));
  try {
    mkdirSync(join(folder, 'locales'));
    for (const [locale, texts] of Object.entries(ICU))
      writeFileSync(join(folder, `locales/${locale}.json`), JSON.stringify(texts));
    execFileSync(
      process.execPath,
      [join(projectRoot, 'dist/cli/main.js'), 'compile', 'locales', '--out', '.', '--intl', intl],
      { cwd: folder },
    );
    return await gzippedKilobytes(`import { createCatalog } from ${JSON.stringify(join(folder, 'index.js'))}; ${app}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

/** Each app has a provider, a hook and a component, and is set up as its library's manual advises for production. */
const PEERS: Record<string, string> = {
  Lingui: `import { i18n } from '@lingui/core';
    export { I18nProvider, Trans, useLingui } from '@lingui/react';
    i18n.load(${JSON.stringify(mapValues(ICU, (texts) => mapValues(texts, (text) => compileMessage(text))))});
    i18n.activate('pl');`,
  'react-intl': `export { FormattedMessage, IntlProvider, useIntl } from 'react-intl';
    export const messages = ${JSON.stringify(ICU)};`,
  'react-i18next': `import i18next from 'i18next';
    import { initReactI18next } from 'react-i18next';
    export { I18nextProvider, Trans, useTranslation } from 'react-i18next';
    i18next.use(initReactI18next).init({ lng: 'pl', resources: ${JSON.stringify(mapValues(SUFFIXED, (translation) => ({ translation })))} });`,
};

export async function compareCompiledSize(): Promise<void> {
  const withReact =
    "export { CatalogProvider, Trans, useTranslator } from 'anyintl/react'; export const catalog = createCatalog();";
  const rows: string[][] = [];
  for (const app of COMPILED_APPS) {
    const alone = await compiledKilobytes(app);
    rows.push([app.name, figure(alone), ...budgetCells(app, alone), figure(await compiledKilobytes(app, withReact))]);
  }
  for (const [name, source] of Object.entries(PEERS))
    rows.push([name, '', '', '', figure(await gzippedKilobytes(source))]);
  printTable(
    'An app in two languages, in KB, minified and gzipped',
    ['Library', 'Alone', ...BUDGET_HEADER, 'With its React bindings'],
    rows,
  );
}
