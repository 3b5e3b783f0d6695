import { createRequire } from 'node:module';
import { missingVariants } from '../excuses/names.js';
import { allLocales, code, localesWithData } from '../random.js';

const require = createRequire(import.meta.url);
const { alias } = require('cldr-core/supplemental/aliases.json').supplemental.metadata;
const { likelySubtags } = require('cldr-core/supplemental/likelySubtags.json').supplemental;

const languages = [Object.keys(alias.languageAlias), Object.keys(likelySubtags), allLocales].map((tags) => [
  ...new Set(tags.map((tag) => tag.split('-')[0])),
]);
const icuLocales = localesWithData(Intl.NumberFormat);
const maximal = Object.values(likelySubtags).map((tag) => tag.split('-'));
const regions = [
  [...new Set(maximal.map((subtags) => subtags[2]))],
  Object.keys(alias.territoryAlias).filter((region) => !/^[A-Z]{3}$/.test(region)),
];
const extensions = [
  ...'ca-gregory ca-islamicc ca-ethiopic-amete-alem co-phonebk nu-thai hc-h23 kn kn-true kf-upper ks-primary ms-imperial fw-wed tz-cnckg rg-gbzzzz sd-cn11 attr-nu-latn-ca-roc'
    .split(' ')
    .map((keywords) => `u-${keywords}`),
  ...['t-iw', 't-en-US-m0-names', 't-s0-ascii-d0-fwidth', 'a-bc', 'x-private-u'],
];

function randomTag(random) {
  const subtags = [
    random.pick(random.pick(languages)),
    random.chance(0.25) && random.pick(maximal)[1],
    random.chance(0.5) && random.pick(regions[random.chance(0.8) ? 0 : 1]),
    random.chance(0.1) &&
      random.pick(['1996', 'fonipa', 'valencia', 'polytoni', 'hepburn-heploc', 'fonipa-1901', 'aaland']),
    random.chance(0.3) && random.pick(extensions),
    random.chance(0.05) && random.pick([...extensions, 'a', '', 'toolongsubtag']),
  ];
  const tag = subtags.filter((subtag) => subtag !== false).join('-');
  return random.chance(0.1) ? tag.toUpperCase() : tag;
}

const getters =
  'baseName language script region variants calendar collation firstDayOfWeek hourCycle caseFirst numeric numberingSystem'.split(
    ' ',
  );

export default [
  {
    name: 'locale',
    floor: 99.9,
    rawFloor: 99.6,
    excuses: [missingVariants],
    call(random) {
      if (random.chance(0.2)) return `Intl.getCanonicalLocales(${code([randomTag(random), randomTag(random)])})`;
      if (random.chance(0.2)) {
        const method = random.pick(['getWeekInfo', 'getTextInfo', 'getHourCycles', 'getNumberingSystems']);
        const region = `-u-rg-${random.pick(regions[0]).toLowerCase()}zzzz`;
        const extension = method === 'getWeekInfo' ? random.pick(['', '-u-ca-iso8601', '-u-fw-thu', region]) : '';
        return `new Intl.Locale(${code(random.pick(icuLocales) + extension)}).${method}()`;
      }
      const choices = {
        language: ['de', 'mo'],
        script: ['cyrl'],
        region: ['ch', '554'],
        calendar: ['hebrew'],
        numeric: [true, false],
        hourCycle: ['h11'],
        firstDayOfWeek: [0, 3, 'mon'],
      };
      const member = random.pick([
        'toString()',
        'maximize().toString()',
        'minimize().toString()',
        random.pick(getters),
      ]);
      return `new Intl.Locale(${code(randomTag(random))}, ${code(random.options(choices, 0.05))}).${member}`;
    },
  },
];
