import { expect, test } from 'vitest';
import { bundleApp } from '../../tools/bundle.js';
import { compileForHermes, hasHermes, runOnHermes } from '../../tools/hermes.js';
import { runOnQuickJs } from '../../tools/quickjs.js';

test('translate/host needs no late feature of the host', async () => {
  const script = await bundleApp("export * from 'anyintl/translate/host';", { minify: true, format: 'esm' });
  expect(script).not.toMatch(/\\p\{|\(\?<[=!]|fromEntries|Intl\.Locale/);
});

// Polish is not imported, on purpose.
const APP = `
  import { Catalog } from 'anyintl/translate';
  import 'anyintl/locale/de';
  const catalog = new Catalog({ timeZone: 'UTC', onError(error) { throw error; }, messages: {
    pl: { plain: 'Zapisz', files: '{n, plural, one {# plik} few {# pliki} other {# plików}}' },
    de: { order: '<b>{näme}</b>: {p, number, ::currency/EUR}, {d, date, ::yMMMdjm}' },
    en: { config: { plural: 'n %in% 1:2 ~ 1, TRUE ~ 2' }, translation: { few: ['few', "{trans('lots')}"], lots: 'lots' } },
  } });
  catalog.add('de', { to_other: '{{count}} an {{who, list}} $t(when)', when: '{{count, relativetime}}' }, { syntax: 'i18next' });
  const values = { n: 22, näme: 'Kim', p: 1234.5, d: 0, count: 3, who: ['A', 'B'] };
  const de = catalog.translator('de-AT;q=0.9, ja');
  print(JSON.stringify([catalog.translator('pl')(['plain', 'files', 'few'], values), catalog.translator('de')(['order', 'to'], values), de.locale]));`;
const EXPECTED = [
  ['Zapisz', '22 pliki', 'lots'],
  ['<b>Kim</b>: 1.234,50\u00a0€, 1. Jan. 1970, 00:00', '3 an A und B in 3 Tagen'],
  'de-AT',
];

test('all three syntaxes run on QuickJS', async () => {
  expect(JSON.parse(await runOnQuickJs(await bundleApp(APP)))).toEqual(EXPECTED);
});

test.runIf(hasHermes)('and on Hermes', async () => {
  expect(JSON.parse(runOnHermes(compileForHermes(await bundleApp(APP))))).toEqual(EXPECTED);
});
