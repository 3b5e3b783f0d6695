import { expect, test } from 'vitest';
import { capped as runCapped } from '../robustness/capped.js';

/** What `body` returns, and the codes of the errors on the way. */
function capped(body) {
  return runCapped(`
    const { Catalog } = await import('anyintl/translate');
    const codes = new Set();
    const open = (en, syntax) => new Catalog({ messages: { en }, syntax, onError: (error) => codes.add(error.code) });
    return { result: (() => { ${body} })(), codes: [...codes] };`);
}

const doubling = (reference) =>
  `Object.fromEntries(Array.from({ length: 30 }, (_, i) => [i ? 'k' + i : 'k', i < 29 ? (${reference}).repeat(10) : 'x']))`;

test.each([
  ['a long message', 'icu', "{ k: 'x'.repeat(100_001) }"],
  ['nested selects', 'icu', "{ k: '{a, select, other {'.repeat(5000) }"],
  ['nested tags', 'i18next', "{ k: '<b>'.repeat(10_000) + '</b>'.repeat(10_000) }"],
  ['a long skeleton', 'icu', "{ k: '{a, date, ::' + 'yM'.repeat(40_000) + '}' }"],
  ['references that multiply', 'i18next', doubling("'$t(k' + (i + 1) + ')'")],
  ['calls that multiply', 'translated', doubling("'{trans(\"k' + (i + 1) + '\")}'")],
  ['an argument that multiplies', 'i18next', `{ k: '$t(k, {"a": "' + '{{a}}'.repeat(1000) + '"})' }`],
  ['a cycle', 'i18next', "{ k: '$t(b)$t(b)', b: '$t(k)$t(k)' }"],
  ['a long plural rule', 'icu', "{ config: { plural: '('.repeat(50_000) }, translation: { k: ['a'] } }"],
])('%s is refused', (_, syntax, messages) => {
  expect(capped(`return open(${messages}, '${syntax}').t('k', { a: 'x', count: 1 });`)).toEqual({
    result: 'k',
    codes: ['limit'],
  });
});

test('an object that contains itself is refused', () => {
  const body = "const en = { a: 'fine' }; en.b = en; en.c = en; return open(en).t('a');";
  expect(capped(body)).toEqual({ result: 'fine', codes: ['limit'] });
});

test('the worst messages within the limits are read in time', () => {
  const body = `
    const units = ['{', '{{', '{{a}}', '$t(', '<', '<b>', '<b></i>', '<b/>', "'", "<a b='", '{"', ' ', ',', '\\\\"'];
    const frames = [['', ''], ['{{a,', '}}'], ['$t(a, {"', '"})'], ['{trans(', ')}']];
    let count = 0;
    for (const syntax of ['icu', 'i18next', 'translated']) for (const unit of units) for (const [head, tail] of frames) {
      const k = head + unit.repeat(Math.floor(99_980 / unit.length)) + tail;
      count += typeof open({ k }, syntax).t('k', { a: 1 }) === 'string';
    }
    return count;`;
  expect(capped(body).result).toBe(3 * 14 * 4);
});

test('a long header is read only as far as the limit', () => {
  const body = `
    const catalog = open({}).add('de', {}).add('fr', {});
    return ['de,' + 'x,'.repeat(5e6) + 'fr', 'x'.repeat(1e7) + ',fr'].map((header) => catalog.translator(header).locale);`;
  expect(capped(body).result).toEqual(['de', 'en']);
});

test('ever new headers and missing keys fill no cache', () => {
  const body = `
    const catalog = open({ k: '{n, plural, other {#}}' });
    for (let i = 0; i < 20_000; i++) catalog.translator('en-x-' + i + ',' + 'de,'.repeat(5) + ' '.repeat(900))(['k', 'missing' + i], { n: i });
    gc();
    return process.memoryUsage().heapUsed < 20e6;`;
  expect(capped(body)).toEqual({ result: true, codes: ['missing-key'] });
});
