import { supportedValuesOf } from 'anyintl';
import {
  calendar,
  choice,
  flag,
  fractionDigits,
  hourCycle,
  lines,
  notation,
  numberingSystem,
  rangeEnd,
  readLines,
  readObject,
  text,
  width,
} from './fields.js';
import { literal } from './literal.js';
import type { Request, Service } from './model.js';

export const plurals: Service = {
  name: 'PluralRules',
  label: 'Plurals',
  inputs: [text('number', '22'), rangeEnd],
  options: [choice('type', 'cardinal ordinal'), ...fractionDigits, notation],
  answer({ PluralRules }, { locale, options, inputs: { number, end } }) {
    const rules = new PluralRules(locale, options);
    const value = end === '' ? rules.select(+number) : rules.selectRange(+number, +end);
    return { value, resolved: rules.resolvedOptions() };
  },
  code: (construction, { inputs: { number, end } }) =>
    `const rules = ${construction};\nrules.${end === '' ? `select(${+number})` : `selectRange(${+number}, ${+end})`};`,
};

export const names: Service = {
  name: 'DisplayNames',
  label: 'Names',
  dataPath: '/display-names',
  inputs: [text('code', 'pt-BR', { hint: 'such as pt-BR, JP, Cyrl or CHF' })],
  options: [
    choice('type', 'language region script currency calendar dateTimeField', 'language'),
    width('style'),
    choice('languageDisplay', 'dialect standard'),
  ],
  answer({ DisplayNames }, { locale, options, inputs }) {
    const displayNames = new DisplayNames(locale, options as never);
    return { value: displayNames.of(inputs.code) ?? '', resolved: displayNames.resolvedOptions() };
  },
  code: (construction, { inputs }) => `const names = ${construction};\nnames.of(${literal(inputs.code)});`,
};

export const sorting: Service = {
  name: 'Collator',
  label: 'Sorting',
  dataPath: '/collator',
  inputs: [lines('items', 'Zebra\nÄpfel\nfile 10\nfile 9\napple', 'one a line')],
  options: [
    flag('numeric', 'true'),
    choice('sensitivity', 'base accent case variant'),
    choice('caseFirst', 'upper lower'),
    flag('ignorePunctuation'),
    choice('collation', supportedValuesOf('collation')),
    choice('usage', 'sort search'),
  ],
  answer({ Collator }, { locale, options, inputs }) {
    const collator = new Collator(locale, options);
    return { value: readLines(inputs.items).sort(collator.compare), resolved: collator.resolvedOptions() };
  },
  code: (construction, { inputs }) =>
    `const collator = ${construction};\n${literal(readLines(inputs.items))}.sort(collator.compare);`,
};

const DICTIONARY_SCRIPTS = {
  th: /\p{sc=Thai}/u,
  lo: /\p{sc=Lao}/u,
  km: /\p{sc=Khmer}/u,
  my: /\p{sc=Myanmar}/u,
  cj: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
};

export const segments: Service = {
  name: 'Segmenter',
  label: 'Segments',
  inputs: [lines('text', 'It’s 3.5 km away. ภาษาไทยง่าย')],
  options: [choice('granularity', 'grapheme word sentence', 'word')],
  dictionaries: ({ inputs }) =>
    Object.entries(DICTIONARY_SCRIPTS)
      .filter(([, script]) => inputs.granularity === 'word' && script.test(inputs.text))
      .map(([name]) => name),
  answer({ Segmenter }, { locale, options, inputs }) {
    const segmenter = new Segmenter(locale, options);
    const value = Array.from(segmenter.segment(inputs.text), ({ segment }) => segment);
    return { value, resolved: segmenter.resolvedOptions() };
  },
  code: (construction, { inputs }) =>
    `const segmenter = ${construction};\nconst text = ${literal(inputs.text)};\nArray.from(segmenter.segment(text), ({ segment }) => segment);`,
};

export const locales: Service = {
  name: 'Locale',
  label: 'Locales',
  inputs: [choice('method', 'maximize minimize toString', 'maximize')],
  options: [text('script'), text('region'), calendar, numberingSystem, hourCycle],
  answer({ Locale }, { locale: tag, options, inputs }) {
    const locale = new Locale(tag, options);
    const value = String(locale[inputs.method as 'maximize']());
    // Older browsers have none of these methods.
    const resolved = {
      calendars: locale.getCalendars?.(),
      hourCycles: locale.getHourCycles?.(),
      numberingSystems: locale.getNumberingSystems?.(),
      ...locale.getTextInfo?.(),
      ...locale.getWeekInfo?.(),
    };
    return { value, resolved };
  },
  code: (construction, { inputs }) => `const locale = ${construction};\nString(locale.${inputs.method}());`,
};

const catalogOptions = ({ locale, options, inputs }: Request): object => ({
  locale,
  ...options,
  messages: { [locale]: { message: inputs.message } },
});

export const messages: Service = {
  name: 'Catalog',
  label: 'Messages',
  dataPath: '',
  inputs: [
    lines('message', '{name} paid {total, number, ::currency/EUR} for {count, plural, one {# book} other {# books}}.'),
    lines('values', '{ "name": "Ana", "count": 3, "total": 1249.5 }', 'JSON'),
  ],
  options: [choice('syntax', 'icu i18next'), text('timeZone', '', { values: supportedValuesOf('timeZone') })],
  answer({ Catalog }, request) {
    const onError = (error: Error): never => {
      throw error;
    };
    const catalog = new Catalog({ ...catalogOptions(request), onError });
    return { value: catalog.t('message', readObject('values', request.inputs.values)) };
  },
  code: (_, request) =>
    `const catalog = new Catalog(${literal(catalogOptions(request))});\ncatalog.t('message', ${literal(readObject('values', request.inputs.values))});`,
};
