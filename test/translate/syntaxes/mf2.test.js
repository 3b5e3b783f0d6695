import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mf2 } from 'anyintl/translate/mf2';
import { expect, test } from 'vitest';
import { outsideSuite } from '../../../tools/outside-suite.js';
import { setUp } from '../helpers.js';

const files = '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}';

test.each([
  [files, { n: 22 }, '22 pliki', []],
  ['a \\{b\\}', {}, 'a {b}', []],
  ['{$at :time}', { at: new Date('2020-01-01T04:00Z') }, '13:00', []],
  ['{$name :shout}', { name: 'kim' }, 'KIM', []],
  ['{#b}{$name}{/b}', { name: 'Kim' }, 'Kim', []],
  ['Hi {$name}', {}, 'Hi {$name}', ['missing-value']],
  ['Hi {$name', {}, 'text', ['syntax']],
])('%s', (text, values, expected, reported) => {
  const options = { syntax: mf2, locale: 'pl', timeZone: 'Asia/Tokyo', formats: { shout: (x) => x.toUpperCase() } };
  const { t, codes } = setUp({ pl: { text } }, options);
  expect([t('text', values), codes()]).toEqual([expected, reported]);
});

test('markup is tags, and values are escaped', () => {
  const { t } = setUp({ en: { text: 'Hi {#b}{$name}{/b}{#br/}' } }, { syntax: mf2 });
  expect(t.html('text', { name: '<x>' })).toBe('Hi <b>&lt;x&gt;</b><br/>');
  expect(t.rich('text', { name: 'Kim' }, { b: (children) => ({ children }) })).toEqual(['Hi ', { children: ['Kim'] }]);
});

/** Those with the functions `:test:…` need a function registry, which a catalog does not expose. */
function* casesOfSuite(checkout) {
  const folder = join(checkout, 'test/tests');
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.json'))) {
    const { defaultTestProperties, tests } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
    for (const own of tests) if (!own.src.includes(':test:')) yield { name, ...defaultTestProperties, ...own };
  }
}

const SUITE = { title: 'MessageFormat 2', variable: 'MF2_DIR', repository: 'unicode-org/message-format-wg' };

outsideSuite(SUITE, (checkout) => {
  test.each([...casesOfSuite(checkout)])(
    '$name: $src',
    ({ src, locale, params = [], bidiIsolation, exp, expErrors }) => {
      const options = { syntax: mf2, locale, fallbackLocale: locale, isolate: bidiIsolation !== 'none' };
      const { t, errors } = setUp({ [locale]: {} }, options);
      const values = params.map(({ name, type, value }) => [name, type === 'datetime' ? new Date(value) : value]);
      const text = t({ id: 'text', defaultMessage: src }, Object.fromEntries(values));
      expect(errors.length > 0).toBe(expErrors === true || expErrors?.length > 0);
      if (exp !== undefined) expect(text).toBe(exp);
    },
  );
});
