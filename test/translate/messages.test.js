import { readFileSync } from 'node:fs';
import { Catalog } from 'anyintl/translate';
import { Catalog as HostCatalog } from 'anyintl/translate/host';
import { describe, expect, test } from 'vitest';
import { setUp } from './helpers.js';

const cases = JSON.parse(readFileSync(new URL('fixtures/messages.json', import.meta.url), 'utf8'));
const date = Date.UTC(2024, 2, 5, 14, 7, 9);

describe.each([
  ['own classes', Catalog],
  ['host Intl', HostCatalog],
])('on %s', (_, Class) => {
  test.each(cases)('$kind', ({ syntax, locale, catalog, key, values, want }) => {
    expect(setUp({ [locale]: catalog }, { syntax, locale, Class }).t(key, values)).toBe(want);
  });

  test.each([
    ['en', '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { n: 23 }, '23rd'],
    ['pl', '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}', { n: 22 }, '22 pliki'],
    ['oc', '{n, plural, one {# ora} other {# oras}}', { n: 1 }, '1 ora'],
    ['en', '{n, plural, one {# file} other {# files}}', { n: '1' }, '1 file'],
    [
      'en',
      '{n, plural, one {# file} other {# files}}',
      { n: 12345678901234567890n },
      '12,345,678,901,234,567,890 files',
    ],
    ['en', '{n, number, ::percent} {n, number, ::percent scale/100} {n, number, ::%x100}', { n: 0.25 }, '25% 25% 25%'],
    ['en', '{n, number, ::scale/1000}', { n: 2 }, '2,000'],
    ['de', '{n, number, ::currency/EUR}', { n: 1234.5 }, '1.234,50\u00a0€'],
    ['en', '{n, number, currency}', { n: 5, currency: 'GBP' }, '£5.00'],
    ['en', '{n, number}', { n: '12345678901234567890.5' }, '12,345,678,901,234,567,890.5'],
    ['en', '{d, date} | {d, date, short} | {d, date, full}', { d: date }, '3/5/2024 | 3/5/24 | Tuesday, March 5, 2024'],
    [
      'de',
      '{d, time, short} | {d, time} | {d, date, ::yMMMdjm}',
      { d: new Date(date) },
      '14:07 | 14:07:09 | 5. März 2024, 14:07',
    ],
    ['en', '{d, date, medium}', { d: '2024-03-05T14:07:09Z' }, 'Mar 5, 2024'],
    ['en', '{d, date, medium}', { d: String(date) }, 'Mar 5, 2024'],
    ['en', '<a href="/x?id={id}">Open</a>', { id: 7 }, '<a href="/x?id=7">Open</a>'],
    ['en', "<a href='{url}' class='x'>{n}</a>", { url: '/u', n: 1 }, "<a href='/u' class='x'>1</a>"],
    ['en', 'a < b, <br> </i> <b>c', {}, 'a < b, <br> </i> <b>c'],
    ['en', "'<b>'x'</b>' '{y}'", { b: () => 'called' }, '<b>x</b> {y}'],
    ['en', '{a}|{b}|{c}|{d}', { a: 0, b: null, c: false, d: 1234.5 }, '0||false|1234.5'],
  ])('icu in %s: %s', (locale, message, values, want) => {
    const { t, errors } = setUp({ [locale]: { message } }, { locale, Class });
    expect(t('message', values)).toBe(want);
    expect(errors).toEqual([]);
  });

  test.each([
    [{ k: '{{ user.name }} {{a.b}}' }, { user: { name: 'Kim' }, 'a.b': 'flat' }, 'Kim flat'],
    [{ k: '{{n, number(minimumFractionDigits: 2; useGrouping: false)}}' }, { n: 1000 }, '1000.00'],
    [{ k: '{{n, currency(EUR)}} {{n, currency(currency: JPY)}}' }, { n: 5 }, '€5.00 ¥5'],
    [{ k: '{{n, currency}}' }, { n: 5, formatParams: { n: { currency: 'USD' } } }, '$5.00'],
    [{ k: '{{d, datetime(month: long; day: 2-digit)}}' }, { d: new Date(date) }, 'March 05'],
    [{ k: '{{n, relativetime}}, {{n, relativetime(quarter)}}' }, { n: -2 }, '2 days ago, 2 quarters ago'],
    [{ k: '{{n, list(type: disjunction)}}' }, { n: [1, 2] }, '1 or 2'],
    [{ k: '{{n, uppercase}}' }, { n: 'own format' }, 'own format'],
    [{ k_ordinal_two: '{{count}}nd', k_ordinal_other: '{{count}}th' }, { count: 22, ordinal: true }, '22nd'],
    [{ k_ordinal_two: '{{count}}nd', k_ordinal_other: '{{count}}th' }, { count: 1, ordinal: true }, '1th'],
    [{ k_one: 'one', k_other: 'some', k_male_other: 'men' }, { count: 2, context: 'male' }, 'men'],
    [{ k_one: 'one', k_other: 'some', k_male_other: 'men' }, { count: 1, context: 'male' }, 'one'],
    [{ k_other: '{{count}} sheep' }, { count: 1 }, '1 sheep'],
    [{ k: '$t(status.{{s}})!', status: { ok: 'Fine' } }, { s: 'ok' }, 'Fine!'],
    [{ k: "$t(hi, {'name': 'Kim (admin)'})", hi: 'Hi {{name}}' }, {}, 'Hi Kim (admin)'],
    [{ k: '$t(hi, {"name": "{{a}}"})', hi: 'Hi {{name}}' }, { a: '", "x": "' }, 'Hi ", "x": "'],
    [{ k: '$t(common:ok)', common: { ok: '$t(yes)', yes: 'Yes' } }, {}, 'Yes'],
    [{ translation: { k: 'default namespace' } }, {}, 'default namespace'],
  ])('i18next: %j', (messages, values, want) => {
    const { t, errors } = setUp({ en: messages }, { syntax: 'i18next', Class });
    expect(t('k', values)).toBe(want);
    expect(errors).toEqual([]);
  });
});
