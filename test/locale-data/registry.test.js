import { describe, expect, test } from 'vitest';
import { importsOf } from '../../tools/bundle.js';
import { runBareApp } from '../bare-app.js';

const run = (imports, expression, globals) =>
  runBareApp(`${importsOf(imports.map((path) => `anyintl/${path}`))} report(${expression});`, globals);

const resolved = (locales, options) =>
  `new Intl.NumberFormat(${JSON.stringify(locales)}, ${JSON.stringify(options)}).resolvedOptions().locale`;

describe('imports in a bundle', () => {
  test.each([
    [['polyfill', 'locale/de-AT']],
    [['locale/de-AT', 'polyfill']],
    [['locale/de-AT/number-format', 'polyfill/number-format', 'locale/de', 'polyfill', 'locale/de-AT']],
  ])('work in the order %j', async (imports) => {
    const { result, warnings } = await run(imports, "['de-AT', 'de'].map((tag) => (1234.5).toLocaleString(tag))");
    expect(result).toEqual(['1\u00a0234,5', '1.234,5']);
    expect(warnings).toEqual([]);
  });

  test.each([
    [[], 'en-US', 'en-US'],
    [[], 'en-AU', 'en'],
    [['de'], 'de-DE', 'de-DE'],
    [['de'], 'de-AT', 'de'],
    [['de-CH'], 'de-AT', 'de'],
    [['pt-BR'], 'pt', 'pt'],
    [['zh-CN'], 'zh-Hans-CN', 'zh-Hans-CN'],
    [['zh', 'zh-TW'], 'zh-HK', 'zh-Hant'],
    [['zh', 'zh-TW'], 'zh-SG', 'zh'],
    [['es-419'], 'es-MX', 'es-419'],
    [['es-419'], 'es-GQ', 'es'],
    [['en-GB'], 'en-AU', 'en-GB'],
    [['pl'], ['fr', 'pl-PL'], 'pl-PL'],
  ])('with %j, %j resolves to %s', async (locales, requested, expected) => {
    const imports = ['polyfill/number-format', ...locales.map((tag) => `locale/${tag}/number-format`)];
    expect(await run(imports, resolved(requested))).toEqual({ result: expected, warnings: [] });
  });

  test('lookup only truncates', async () => {
    const { result } = await run(['polyfill', 'locale/es-419'], resolved('es-MX', { localeMatcher: 'lookup' }));
    expect(result).toBe('es');
  });

  test('a locale that arrives later is used from then on', async () => {
    const source = `import { NumberFormat } from 'anyintl';
      const before = new NumberFormat('de').format(0.5);
      require('anyintl/locale/de');
      report([before, new NumberFormat('de').format(0.5)]);`;
    expect((await runBareApp(source)).result).toEqual(['0.5', '0,5']);
  });

  test.each([
    ['pl-PL', 'pl'],
    ['zh-TW', 'zh-TW'],
  ])('a missing %s warns once, and names the import', async (tag, entry) => {
    const { result, warnings } = await run(
      ['polyfill'],
      `[${resolved(tag)}, new Intl.ListFormat('${tag}').format([])]`,
    );
    expect(result).toEqual(['en-US', '']);
    expect(warnings).toEqual([expect.stringContaining(`import 'anyintl/locale/${entry}';`)]);
  });

  test('a language that CLDR lacks does not warn', async () => {
    expect(await run(['polyfill'], resolved('tlh'))).toEqual({ result: 'en-US', warnings: [] });
  });

  test('three services need no import', async () => {
    const calls = `[new Intl.PluralRules('cy').select(6), new Intl.Locale('sr-ME').maximize().script,
      new Intl.Segmenter('fi').resolvedOptions().locale]`;
    expect(await run(['polyfill'], calls)).toEqual({ result: ['many', 'Latn', 'fi'], warnings: [] });
  });

  test('the main entry touches no global', async () => {
    const source = `import * as anyintl from 'anyintl';
      report([Object.keys(anyintl.Intl).length, typeof Intl, Object.hasOwn(Number.prototype, 'toLocaleString')]);`;
    expect((await runBareApp(source)).result).toEqual([12, 'undefined', false]);
  });
});

describe('the default locale', () => {
  test.each([
    [{}, 'en-US'],
    [{ navigator: { language: 'pl-PL' } }, 'pl-PL'],
    [{ process: { env: { LANG: 'de_DE.UTF-8' } } }, 'de-DE'],
    [{ process: { env: { LANG: 'pl_PL', LC_ALL: 'de_DE@euro' } } }, 'de-DE'],
    [{ process: { env: { LANG: 'C.UTF-8' } } }, 'en-US'],
    [{ process: { env: { LANG: 'POSIX' } } }, 'en-US'],
  ])('on the host %j is %s', async (globals, expected) => {
    expect((await run(['locale/pl', 'locale/de', 'polyfill'], resolved(), globals)).result).toBe(expected);
  });

  test('warns when its data is missing', async () => {
    const { result, warnings } = await run(['polyfill'], resolved(), { navigator: { language: 'fr-FR' } });
    expect(result).toBe('en-US');
    expect(warnings).toEqual([expect.stringContaining("import 'anyintl/locale/fr';")]);
  });
});
