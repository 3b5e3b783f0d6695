// Faults of the oracle in tags and names. compare.js says what an excuse is.
import { createRequire } from 'node:module';
import { withOptions } from '../calls.js';

const require = createRequire(import.meta.url);

export const missingVariants = {
  reason: 'V8 lacks Locale#variants',
  cap: 0.4,
  examples: ['new Intl.Locale("de-Latn-CH-fonipa-1901").variants'],
  covers: ({ member }) => member === 'variants',
  expected(call, ask) {
    const subtags = ask({ ...call, member: 'baseName' }).split('-');
    const variants = subtags.slice(1).filter((subtag) => /^(\d\w{3}|\w{5,})$/.test(subtag));
    return variants.join('-') || undefined;
  },
};

export const latinInCyrillic = {
  reason: 'ICU takes Latin names of units and currencies for sr-Cyrl-ME, which inherits them from sr-Cyrl',
  cap: 0.4,
  examples: [
    'new Intl.NumberFormat("sr-Cyrl-ME", {"style":"unit","unit":"foot","unitDisplay":"long"}).format(2)',
    'new Intl.DisplayNames("sr-Cyrl-ME", {"type":"currency"}).of("CAD")',
    'new Intl.DurationFormat("sr-Cyrl-ME", {"style":"long"}).format({"weeks":2})',
  ],
  covers: ({ service, locale, options, member }) =>
    locale.startsWith('sr-Cyrl-ME') &&
    member !== 'resolvedOptions' &&
    (service === 'DurationFormat' || options.type === 'currency' || ['currency', 'unit'].includes(options.style)),
  expected: (call, ask) => ask({ ...call, locale: call.locale.replace('-ME', '') }),
};

const ownCalendarCodes = {
  reason: "V8 falls back on ICU's own code of a calendar, and not on the one that was given",
  cap: 0.7,
  examples: ['gregory', 'ethioaa'].map((code) => `new Intl.DisplayNames("nd", {"type":"calendar"}).of("${code}")`),
  covers: ({ options, values }) =>
    options.type === 'calendar' && options.fallback !== 'none' && ['gregory', 'ethioaa'].includes(values[0]),
  expected: (call, ask) => ask(withOptions(call, { fallback: 'none' })) ?? call.values[0],
};

function nameOfUnknownLanguage(locale) {
  try {
    return require(`cldr-localenames-full/main/${locale}/languages.json`).main[locale].localeDisplayNames.languages.und;
  } catch (error) {
    if (error.code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

const rootLanguage = {
  reason: 'ICU calls the language und "root"',
  cap: 0.15,
  examples: ['new Intl.DisplayNames("en", {"type":"language"}).of("und-AS")'],
  covers: ({ options, values }) => options.type === 'language' && /^und\b/.test(values[0]),
  expected(call, ask) {
    const name = nameOfUnknownLanguage(call.locale);
    if (name === undefined && call.options.fallback === 'none') return undefined;
    return ask(withOptions(call, { fallback: 'code' })).replace(/^root\b/, name ?? 'und');
  },
};

export const nameExcuses = [ownCalendarCodes, rootLanguage, latinInCyrillic];
