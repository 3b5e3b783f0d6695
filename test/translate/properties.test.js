import fc from 'fast-check';
import { expect, test } from 'vitest';
import { soup } from '../robustness/soup.js';
import { setUp } from './helpers.js';

const RUNS = { seed: 48, numRuns: 2000 };

const hostile = soup("{b}¦{{b}}¦{¦}¦#¦'¦\"¦\\¦$t(secret)¦{trans('secret')}¦$&¦$1¦<b>¦</b>¦&¦)¦, ".split('¦'));
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

test.each([
  ['icu', { k: '1{a}2<i>{n, plural, other {3{a}#}}</i>{b}' }],
  ['i18next', { k: '1{{a}}2<i>$t(inner, {"x": "3{{a}}"})</i>{{- b}}', inner: '{{x}}{{n}}' }],
  ['translated', { k: "1{a}2<i>{trans('inner', x = a)}</i>{b}", inner: '3{x}{n}' }],
])("no value changes a message's structure in %s", (syntax, messages) => {
  const { t, errors } = setUp({ en: { ...messages, secret: 'secret text' } }, { syntax });
  const property = fc.property(hostile, hostile, (a, b) => {
    const values = { a, b, n: 4 };
    const plain = (a, b) => `1${a}2<i>3${a}4</i>${b}`;
    expect(t('k', values)).toBe(plain(a, b));
    expect(t.html('k', values)).toBe(plain(...[a, b].map((text) => text.replace(/[&<>"']/g, (c) => ESCAPES[c]))));
    expect(t.rich('k', { ...values, i: (i) => ({ i }) })).toEqual([`1${a}2`, { i: [`3${a}4`] }, ...(b ? [b] : [])]);
  });
  fc.assert(property, RUNS);
  expect(errors).toEqual([]);
});

/** An engine's own TypeError, caught on the way, would show in the reason. */
const DOCUMENTED =
  /^(Expected|Unexpected (end|'.*') in the plural rule|No value|No such|Invalid value for '.*': Expected|Over the limit|The (options|plural rule|case)|This case|Invalid number|A date skeleton)/s;

test.each([
  [
    'i18next',
    soup('{{¦}}¦{{a}}¦{¦}¦$t(¦$t(n, {¦"a": ¦})¦)¦(¦,¦"¦\'¦\\¦-¦a¦k¦n¦.¦:¦, number¦, list¦<b>¦</b>¦ '.split('¦')),
  ],
  ['translated', soup('{¦}¦{a}¦{trans(¦\'n\'¦"k"¦)}¦, .n = ¦, ¦=¦a¦.n¦2¦(¦)¦"¦\'¦<b>¦</b>¦ '.split('¦'))],
  ['icu', soup("{¦}¦{a¦{a, plural, ¦{a, select, ¦other {¦}}¦=1¦offset:¦, ¦#¦'¦<b>¦</b>¦<a x=¦>¦ ".split('¦'))],
])('any %s text gives a string, and only documented errors', (syntax, texts) => {
  const property = fc.property(texts, (k) => {
    const { t, errors } = setUp({ en: { k, n: 'inner' } }, { syntax, timeZone: undefined });
    expect([typeof t('k', { a: 1 }), typeof t.html('k'), Array.isArray(t.rich('k'))]).toEqual([
      'string',
      'string',
      true,
    ]);
    for (const error of errors) expect(error.reason).toMatch(DOCUMENTED);
  });
  fc.assert(property, RUNS);
});

test('any plural rule chooses a form or is a syntax error', () => {
  const rules = soup('n¦ ¦1¦2¦TRUE¦ ~ 1¦ ~ 2¦, ¦==¦<¦%%¦%/%¦%in%¦:¦c(¦(¦)¦!¦&¦||¦-¦constructor'.split('¦'));
  const property = fc.property(rules, fc.integer(), (plural, count) => {
    const { t, errors } = setUp(
      { en: { config: { plural }, translation: { k: ['a', 'b'] } } },
      { timeZone: undefined },
    );
    expect(t('k', { count })).toMatch(errors.length ? /^k$/ : /^[ab]$/);
    for (const error of errors)
      expect(error).toMatchObject({ code: 'syntax', reason: expect.stringMatching(DOCUMENTED) });
  });
  fc.assert(property, RUNS);
});

test('any Accept-Language gives a translator with a valid locale', () => {
  const { catalog, errors } = setUp({ en: { k: '{n, number}' }, de: {}, 'zh-TW': {} });
  const headers = soup(
    'en¦de¦zh¦-¦_¦-CH¦-Hant¦-1996¦-u¦-nu¦-arab¦-x¦-a1¦,¦;q=¦0.5¦*¦ ¦.UTF-8¦@latin¦../¦__proto__'.split('¦'),
  );
  const property = fc.property(headers, (header) => {
    const t = catalog.translator(header);
    expect(Intl.getCanonicalLocales(t.locale)).toHaveLength(1);
    expect(t('k', { n: 1 })).toHaveLength(1);
  });
  fc.assert(property, { ...RUNS, numRuns: 10_000 });
  expect(errors).toEqual([]);
});
