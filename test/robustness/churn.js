import { Intl } from 'anyintl';
import * as functions from 'anyintl/functions';
import { PluralRuleSet } from 'anyintl/plurals';
import { Catalog, trans } from 'anyintl/translate';
import fc from 'fast-check';
import { allLocales, createRandom } from '../differential/random.js';
import { EXTENSIONS, invoke, SERVICES } from './services.js';

const random = createRandom(10);
const catalog = new Catalog({
  messages: { en: { k: '{n, plural, one {#} other {#}} {n, date}' }, de: { k: '{n, number, ::currency/EUR}' } },
  onError() {},
});
const samples = SERVICES.map(({ methods }) => fc.sample(fc.record(methods), { seed: 1, numRuns: 300 }));

function callService(tag) {
  const row = random.integer(0, SERVICES.length - 1);
  const { name, required, optional, methods } = SERVICES[row];
  const options = { ...random.options(required, 1), ...random.options(optional, 0.5) };
  // Zones are found in any letter case, so their spellings never run out.
  options.timeZone &&= options.timeZone.replace(/[a-z]/g, (letter) =>
    random.chance(0.5) ? letter.toUpperCase() : letter,
  );
  const method = random.pick(Object.keys(methods));
  invoke(new Intl[name](tag, options), method, random.pick(samples[row])[method]);
}

const OTHER_CALLS = [
  (tag) => new Intl.Locale(tag).maximize().minimize().getWeekInfo(),
  (locale, n) => functions.compare(String.fromCodePoint(n % 0x30000, n % 0x3000), 'a', { locale }),
  (locale, n) => functions.formatNumber(n, { locale }),
  (locale, n) => functions.formatDate(n * 4e8, { locale, calendar: random.pick(['chinese', 'hebrew', 'gregory']) }),
  (tag, n) => PluralRuleSet.forLocale(tag).select(n),
  (tag, n) => catalog.translator(`${tag}, de;q=0.${n}`)(['k', `missing${n}`], { n }),
  (lang, count) => trans({ en: '{{ count }}' }, { lang, count }),
];

let serial = 0;

/** Makes calls whose locales, options and zones keep changing, and gives the megabytes that stay in use. */
export function churn(calls, locales = allLocales) {
  for (const end = serial + calls; serial < end; serial++) {
    const known = random.pick(locales);
    const tag = random.pick([known, known + random.pick(EXTENSIONS), `${known}-v${1e4 + serial}`, `qqq-x-${serial}`]);
    if (random.chance(0.7)) callService(tag);
    else random.pick(OTHER_CALLS)(tag, serial);
  }
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
