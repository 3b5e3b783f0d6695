/** Flutter states a value's format beside the message, under `@key`, with the names of Dart's package `intl`. */
import { localCurrencies } from '../../../generated/local-currencies.js';
import { NumberFormat } from '../../../intl/index.js';
import { lookUpGroup } from '../../../locale-data/table.js';
import { lineageOf } from '../../../translate/catalog/lineage.js';
import { shorten } from '../../../translate/message/error.js';
import type { Format, FormatOptions, Message, Values } from '../../../translate/message/model.js';
import type { Syntax } from '../../../translate/message/syntax.js';
import { atPath, property } from '../../../translate/message/values.js';
import { parseFlutter } from '../../../translate/syntaxes/flutter/parser.js';
import { currencySymbols } from '../../../translate/syntaxes/flutter/symbols.js';
import { dateSkeleton } from '../../../translate/syntaxes/icu/date-styles.js';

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

/** A format with `symbol` in the place of its currency's sign. It keeps that currency's number of digits. */
function withSymbol(options: FormatOptions, symbol: string): Format {
  const isCode = /^[a-z]{3}$/i.test(options.currency as string);
  const own = { style: 'currency', currency: isCode ? (options.currency as string) : 'EUR' } as const;
  const { minimumFractionDigits, maximumFractionDigits } = new NumberFormat('en', own).resolvedOptions();
  const digits = options.notation ? {} : { minimumFractionDigits, maximumFractionDigits };
  const inEuros = { ...digits, ...options, currency: 'EUR', currencyDisplay: 'narrowSymbol' };
  return { type: 'symbol', name: symbol, otherwise: { type: 'number', options: inEuros } };
}

function numberFormat(format: string, parameters: unknown, locale: string): Format | undefined {
  const base = NUMBER_OPTIONS.get(format);
  if (!base) return undefined;
  const [digits, name, symbol] = ['decimalDigits', 'name', 'symbol'].map((own) => property(parameters, own));
  const currency = base.style === 'currency' ? String(name ?? currencyOf(locale)) : undefined;
  const options = {
    ...base,
    ...(typeof digits === 'number' && { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    ...(currency && { currency }),
  };
  // Without a symbol, Dart writes the currency's name in its place.
  const sign = currency && (symbol ?? (base.currencyDisplay === 'code' ? currency : undefined));
  return typeof sign === 'string' ? withSymbol(options, sign) : { type: 'number', options };
}

/** Dart's date formats are named by their skeletons. Throws a `Fault` for a field that `Intl` lacks. */
function formatOf(placeholder: unknown, locale: string): Format | undefined {
  const [type, format] = ['type', 'format'].map((name) => property(placeholder, name));
  if (typeof format !== 'string') return undefined;
  if (type === 'DateTime') return { type: 'date', options: dateSkeleton(format) };
  const isNumber = type === undefined || type === 'int' || type === 'double' || type === 'num';
  return isNumber ? numberFormat(format, property(placeholder, 'optionalParameters'), locale) : undefined;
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

/** What `Intl` cannot do of the formats that a file declares. */
export function unreadPatterns(file: Values): string[] {
  return Object.entries(file).flatMap(([key, notes]) =>
    Object.values(property(notes, 'placeholders') ?? {}).flatMap((placeholder) => {
      if (String(property(placeholder, 'isCustomDateFormat')) === 'true')
        return `The date pattern of '${shorten(key.slice(1))}' gives only its fields: their order is the locale's`;
      const pattern = atPath(placeholder, 'optionalParameters.customPattern');
      return pattern ? `The customPattern of '${shorten(key.slice(1))}' is not read` : [];
    }),
  );
}

/** Flutter's messages, with each placeholder in the format that the first of `files` to name one gives it. */
export function flutterWith(files: readonly Values[], locale: string, usesEscaping: boolean): Syntax {
  return {
    name: 'icu',
    feature: currencySymbols,
    parse: (text, context) =>
      addFormats(parseFlutter(text, context, usesEscaping), (name) =>
        formatOf(declarationIn(files, context.key, name), locale),
      ),
  };
}
