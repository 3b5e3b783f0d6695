/** Flutter states a value's format beside the message, under `@key`, with the names of Dart's package `intl`. */
import { localCurrencies } from '../../../generated/local-currencies.js';
import { lookUpGroup } from '../../../locale-data/table.js';
import { lineageOf } from '../../../translate/catalog/lineage.js';
import type { Format, FormatOptions, Message, Values } from '../../../translate/message/model.js';
import type { Syntax } from '../../../translate/message/syntax.js';
import { atPath, property } from '../../../translate/message/values.js';
import { dateSkeleton } from '../../../translate/syntaxes/icu/date-styles.js';
import { flutter } from '../../../translate/syntaxes/icu/dialects.js';

const COMPACT = { notation: 'compact', maximumSignificantDigits: 3 };

const NUMBER_OPTIONS = new Map<unknown, FormatOptions>([
  ['compact', COMPACT],
  ['compactLong', { ...COMPACT, compactDisplay: 'long' }],
  ['compactCurrency', { ...COMPACT, style: 'currency', currencyDisplay: 'code' }],
  ['compactSimpleCurrency', { ...COMPACT, style: 'currency', currencyDisplay: 'narrowSymbol' }],
  ['currency', { style: 'currency', currencyDisplay: 'code' }],
  ['simpleCurrency', { style: 'currency', currencyDisplay: 'narrowSymbol' }],
  ['decimalPattern', {}],
  ['decimalPatternDigits', {}],
  ['percentPattern', { style: 'percent' }],
  ['decimalPercentPattern', { style: 'percent' }],
  ['scientificPattern', { notation: 'scientific', maximumFractionDigits: 0 }],
]);

/** Dart takes the locale's own currency where a message names none, and dollars for a locale that it does not know. */
function currencyOf(locale: string): string {
  const currencies = [locale, ...lineageOf(locale)].map((tag) => lookUpGroup(localCurrencies, tag));
  return currencies.find(Boolean) ?? 'USD';
}

function numberOptions(format: string, parameters: unknown, locale: string): FormatOptions | undefined {
  const base = NUMBER_OPTIONS.get(format);
  if (!base) return undefined;
  const [digits, currency, symbol] = ['decimalDigits', 'name', 'symbol'].map((name) => property(parameters, name));
  return {
    ...base,
    ...(typeof digits === 'number' && { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    ...(base.style === 'currency' && { currency: currency ?? currencyOf(locale) }),
    // Intl takes no symbol of the app's own. The currency's shortest is what apps write there.
    ...(symbol !== undefined && { currencyDisplay: 'narrowSymbol' }),
  };
}

/** Dart's date formats are named by their skeletons. Throws a `Fault` for a field that `Intl` lacks. */
function formatOf(placeholder: unknown, locale: string): Format | undefined {
  const [type, format] = ['type', 'format'].map((name) => property(placeholder, name));
  if (typeof format !== 'string') return undefined;
  if (type === 'DateTime') return { type: 'date', options: dateSkeleton(format) };
  const isNumber = type === undefined || type === 'int' || type === 'double' || type === 'num';
  const options = isNumber && numberOptions(format, property(placeholder, 'optionalParameters'), locale);
  return options ? { type: 'number', options } : undefined;
}

function declarationIn(files: readonly Values[], key: string, name: string): unknown {
  for (const file of files) {
    const declared = atPath(property(file, `@${key}`), `placeholders.${name}`);
    if (property(declared, 'format') !== undefined) return declared;
  }
  return undefined;
}

function addFormats(message: Message, formatFor: (name: string) => Format | undefined): Message {
  for (const part of message) {
    if (typeof part === 'string') continue;
    if (part.kind === 'tag') addFormats(part.children, formatFor);
    else if ('cases' in part) for (const [, inner] of part.cases) addFormats(inner ?? [], formatFor);
    else if (part.kind === 'value' && !part.formats) {
      const format = formatFor(part.name);
      if (format) part.formats = [format];
    }
  }
  return message;
}

/** Flutter's messages, with each placeholder in the format that the first of `files` to name one gives it. */
export function flutterWith(files: readonly Values[], locale: string): Syntax {
  return {
    ...flutter,
    parse: (text, context) =>
      addFormats(flutter.parse(text, context), (name) => formatOf(declarationIn(files, context.key, name), locale)),
  };
}
