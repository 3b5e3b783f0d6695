import { Catalog, TranslationError } from 'anyintl/translate';
import { describe, expect, test, vi } from 'vitest';
import { setUp } from './helpers.js';

const naming = (locales) => Object.fromEntries(locales.split(' ').map((locale) => [locale, { who: locale }]));
const items = '{n, plural, one {# item} other {# items}}';

describe('keys', () => {
  const { t } = setUp({
    en: { cart: { items, 'a.b': 'mixed' }, 'flat.key': 'flat', 'Note: read.': 'x', yes: 'Yes', list: ['a', 7] },
  });

  test.each([
    ['cart.items', '3 items'],
    ['cart.a.b', 'mixed'],
    ['cart:items', '3 items'],
    ['flat.key', 'flat'],
    ['Note: read.', 'x'],
    ['list.1', '7'],
    ['cart', 'cart'],
    [
      ['yes', 'no'],
      ['Yes', 'no'],
    ],
  ])('%j', (key, want) => expect(t(key, { n: 3 })).toEqual(want));

  test('has', () => {
    expect(['yes', 'cart.items', 'cart', 'no'].map(t.has)).toEqual([true, true, false, false]);
    expect(setUp({ en: { a_other: 'x' } }, { syntax: 'i18next' }).t.has('a')).toBe(true);
  });
});

describe('negotiation', () => {
  test.each([
    ['en es es-419', 'es-MX', 'es-419', 'es-MX'],
    ['en es es-419', 'es-ES', 'es', 'es-ES'],
    ['en pl', 'pl_PL.UTF-8', 'pl', 'pl-PL'],
    ['en pt_BR pt-PT', 'PT-br', 'pt_BR', 'pt-BR'],
    ['en pt-PT pt-BR', 'pt', 'pt-BR', 'pt'],
    ['en pt-BR pt-PT', 'pt-AO', 'pt-PT', 'pt-AO'],
    ['en-US en-GB', 'en-AU', 'en-GB', 'en-AU'],
    ['en zh zh-Hant', 'zh-TW', 'zh-Hant', 'zh-TW'],
    ['en zh-CN zh-TW', 'zh-Hant-HK', 'zh-TW', 'zh-Hant-HK'],
    ['en zh-CN zh-TW', 'zh-Hans', 'zh-CN', 'zh-Hans'],
    ['en zh', 'zh-TW', 'en', 'en'],
    ['en sr sr-Latn', 'sr_RS@latin', 'sr-Latn', 'sr-Latn-RS'],
    ['en nb', 'no', 'nb', 'no'],
    ['en no', 'nb-NO', 'no', 'nb-NO'],
    ['en ht', 'fr', 'en', 'en'],
    ['en he', 'iw', 'he', 'he'],
    ['en de fr', 'ja, fr;q=0.5, de-CH;q=0.9, *;q=0.1', 'de', 'de-CH'],
    ['en de fr', 'de;q=0, fr;q=0.1', 'fr', 'fr'],
    ['en de', ['ja', 'de'], 'de', 'de'],
    ['en de', 'de-u-nu-arab', 'de', 'de-u-nu-arab'],
    ['en de', '../de', 'en', 'en'],
    ['en de', 'C', 'en', 'en'],
    ['en de', undefined, 'en', 'en'],
  ])('a catalog of %s serves %j', (locales, request, who, locale) => {
    const t = setUp(naming(locales)).catalog.translator(request);
    expect([t('who'), t.locale]).toEqual([who, locale]);
  });

  test('each key takes the nearest text, and an empty one is untranslated', () => {
    const messages = {
      en: { a: 'en', b: 'en', c: 'en', d: 'en' },
      es: { a: 'es', b: 'es', c: 'es' },
      'es-419': { a: '419', b: '419', c: '' },
      'es-MX': { a: 'MX' },
    };
    expect(setUp(messages, { locale: 'es-MX' }).t(['a', 'b', 'c', 'd'])).toEqual(['MX', '419', 'es', 'en']);
  });

  test("plural rules are the message's, numbers the reader's", () => {
    expect(setUp({ en: { items }, ru: {} }, { locale: 'ru' }).t('items', { n: 1021 })).toBe('1\u00a0021 items');
    expect(setUp({ en: { items } }, { locale: 'de' }).t('items', { n: 1000 })).toBe('1.000 items');
  });
});

describe('errors', () => {
  test.each([
    ['icu', 'Hi {name}', {}, 'Hi {name}', 'missing-value'],
    ['icu', items, {}, '{n} items', 'missing-value'],
    ['icu', items, { n: 'many' }, '{n} items', 'invalid-value'],
    ['icu', '{d, date}', { d: new Date(Number.NaN) }, '{d}', 'invalid-value'],
    ['icu', '{a}', { a: Object.create(null) }, '{a}', 'invalid-value'],
    ['icu', '<b>x</b>', { b: () => JSON.parse('') }, 'en', 'invalid-value'],
    ['icu', 'Hi {name', {}, 'en', 'syntax'],
    ['icu', '{n, plural, one {x}}', { n: 1 }, 'en', 'syntax'],
    ['icu', '{n, number, ::currency/EURO}', { n: 1 }, 'en', 'syntax'],
    ['i18next', 'Hi {{ name }}', {}, 'Hi {{ name }}', 'missing-value'],
    ['i18next', '$t(k)', {}, 'en', 'limit'],
    ['translated', "{system('ls')}", {}, 'en', 'syntax'],
  ])('%s: %s', (syntax, message, values, want, code) => {
    const { t, errors } = setUp({ en: { k: 'en' }, de: { k: message } }, { locale: 'de', syntax });
    expect(t('k', values)).toBe(want);
    expect(errors).toMatchObject([{ code, locale: 'de', key: 'k' }]);
    expect(errors[0]).toBeInstanceOf(TranslationError);
  });

  test('t gives a string whatever it is given', () => {
    const { t, codes } = setUp({ en: { k: '{a}' } });
    const throwing = {
      get a() {
        throw new Error('no');
      },
    };
    expect([t('k', null), t('k', throwing), t(undefined), t(Object.create(null))]).toEqual([
      '{a}',
      'k',
      'undefined',
      '',
    ]);
    expect(codes()).toEqual(['missing-value', 'invalid-value', 'missing-key', 'invalid-value']);
  });

  test('an onError that throws is strict every time, also from a nested message', () => {
    const onError = vi.fn((error) => {
      throw error;
    });
    const { t } = setUp({ en: { a: '{{x}}', b: '$t(a)' } }, { syntax: 'i18next', onError });
    for (const key of ['a', 'a', 'b', 'nothing']) expect(() => t(key)).toThrow(TranslationError);
    expect(onError).toHaveBeenCalledTimes(4);
    expect(t('b', { x: 1 })).toBe('1');
  });

  test('the default warns once for each', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    new Catalog({ messages: { en: {} } }).translator('en')(['a', 'a', 'b']);
    expect(warn.mock.calls).toEqual([["anyintl: en 'a': No such message"], ["anyintl: en 'b': No such message"]]);
    warn.mockRestore();
  });

  test.each([
    [{ messages: { English: {} } }, /'English' is no locale/],
    [{ messages: { en: 'text' } }, /must be an object/],
    [{ messages: { en: Promise.resolve({}) } }, /or a function/],
    [{ syntax: 'fluent' }, /icu, i18next, translated/],
    [{ timeZone: 'Mars/Olympus' }, /Mars\/Olympus/],
  ])('the constructor refuses %j', (options, message) => expect(() => new Catalog(options)).toThrow(message));
});

describe('markup', () => {
  const { t } = setUp({
    en: { terms: 'Read <a>the <b>{what}</b></a>.<br/>', link: '<a href="{url}">{text}</a> & more' },
  });

  test('rich gives strings and what the functions return', () => {
    const a = (children) => ({ a: children });
    expect(t.rich('terms', { a, what: 'terms', br: () => 0 })).toEqual(['Read ', { a: ['the <b>terms</b>'] }, '.', 0]);
    expect(t.rich('terms', { what: { icon: 1 } })).toEqual(['Read <a>the <b>', { icon: 1 }, '</b></a>.<br/>']);
    expect(t.rich('nothing')).toEqual(['nothing']);
  });

  test('i18next has numbered tags', () => {
    const { t } = setUp({ en: { k: '<0>Hi</0> $t(n)', n: '<1>{{x}}</1>' } }, { syntax: 'i18next' });
    expect(t.rich('k', { 0: (c) => ({ c }), 1: (d) => ({ d }), x: 'y' })).toEqual([{ c: ['Hi'] }, ' ', { d: ['y'] }]);
  });

  test('html escapes values and keys, and t does not', () => {
    const values = { url: '"x', text: "<i>&'" };
    expect(t.html('link', values)).toBe('<a href="&quot;x">&lt;i&gt;&amp;&#39;</a> & more');
    expect(t('link', values)).toBe('<a href=""x"><i>&\'</a> & more');
    expect(t.html('<script>')).toBe('&lt;script&gt;');
  });

  test('html escapes a raw, a listed and a passed value, once', () => {
    const { t } = setUp(
      { en: { k: '{{- a}} {{l, list}} $t(n, {"b": "({{a}})"})', n: '<b>{{b}}</b>' } },
      { syntax: 'i18next' },
    );
    expect(t.html('k', { a: '<', l: ['>'] })).toBe('&lt; &gt; <b>(&lt;)</b>');
  });
});

describe('changes', () => {
  test('the current locale', () => {
    const catalog = new Catalog({ messages: naming('en de'), locale: 'de-AT' });
    expect([catalog.locale, catalog.t('who'), catalog.locales]).toEqual(['de-AT', 'de', ['en', 'de']]);
    catalog.locale = 'en';
    expect(catalog.t('who')).toBe('en');
  });

  test('a translator sees what is added later, in any syntax', () => {
    const { catalog, t } = setUp({ en: { who: 'en', hi: 'Hi' } }, { locale: 'fr' });
    expect(t('who')).toBe('en');
    catalog.add('fr', { who: '{{x}}' }, { syntax: 'i18next' }).add('fr', { hi: '{x}!' });
    expect([t.locale, ...t(['who', 'hi'], { x: 'fr' })]).toEqual(['fr', 'fr', 'fr!']);
  });

  test('load fetches a locale, its parents and the fallback, once', async () => {
    const de = vi.fn(async () => ({ default: { who: 'de' } }));
    const fr = vi.fn();
    const { catalog, t } = setUp({ en: async () => ({ only: 'en' }), de, fr }, { locale: 'de-AT' });
    expect(t('who')).toBe('who');
    await Promise.all([catalog.load('de-AT'), catalog.load('de')]);
    expect([t(['who', 'only']), de.mock.calls.length, fr.mock.calls.length]).toEqual([['de', 'en'], 1, 0]);
  });

  test('a failed load can be tried again', async () => {
    const de = vi
      .fn()
      .mockRejectedValueOnce(new Error('offline'))
      .mockResolvedValue({ who: 'de', default: { a: 'b' } });
    const { catalog } = setUp({ en: { who: 'en' }, de });
    await expect(catalog.load('de')).rejects.toThrow('offline');
    expect(catalog.translator('de')('who')).toBe('en');
    expect((await catalog.load('de'))(['who', 'default.a'])).toEqual(['de', 'b']);
  });
});

test.each([
  ['icu', '{NAME}'],
  ['i18next', '{{NAME}}'],
])('names that every object has are ordinary in %s', (syntax, template) => {
  for (const name of ['__proto__', 'constructor', 'toString']) {
    const placeholder = template.replace('NAME', name);
    const { t } = setUp({ en: { [name]: { [name]: 'nested' }, k: placeholder } }, { syntax });
    expect([t(`${name}.${name}`), t(name), t.has(name)]).toEqual(['nested', name, false]);
    expect([t('k', {}), t('k', { [name]: 'given' })]).toEqual([placeholder, 'given']);
  }
});

test('so are they as cases, tags and passed values', () => {
  const { t, catalog } = setUp({ en: { k: '{a, select, __proto__ {p} other {o}}<constructor>x</constructor>' } });
  expect(['__proto__', 'constructor'].map((a) => t('k', { a })[0])).toEqual(['p', 'o']);
  expect(t('k', { a: 1 })).toBe('o<constructor>x</constructor>');
  catalog.add(
    'en',
    { r: '$t(n, {"__proto__": "v"})', n: '{{__proto__}} {{a.constructor.name}}' },
    { syntax: 'i18next' },
  );
  expect(t('r', { a: {} })).toBe('v {{a.constructor.name}}');
});

test('text that is no ISO date is not guessed at', () => {
  const { t, errors } = setUp({ en: { k: '{d, date}' } });
  expect([t('k', { d: 'item 5' }), errors[0].reason]).toEqual(['{d}', "Invalid value for 'd': Expected a date"]);
});

test('a request may be a Locale, and whatever else a query string holds is passed over', () => {
  const { catalog } = setUp({ en: {}, 'pt-BR': {} });
  const requests = [new Intl.Locale('pt-BR'), [Object.create(null), { toString: 1 }, 'pt'], { length: 9e15 }];
  expect(requests.map((request) => catalog.translator(request).locale)).toEqual(['pt-BR', 'pt', 'en']);
});
