// One call for each job. A constructor only reads its options here: the plan behind it is cached.
import { describe } from './intl/abstract/errors.js';
import type { LocalesArgument } from './intl/abstract/locale-list.js';
import type { CollatorOptions } from './intl/collator/options.js';
import { sharedCompare } from './intl/collator/shared-compare.js';
import { DateTimeFormat } from './intl/date-time-format/date-time-format.js';
import type { DateTimeFormatOptions } from './intl/date-time-format/types.js';
import { DisplayNames } from './intl/display-names/display-names.js';
import type { DisplayNamesOptions } from './intl/display-names/options.js';
import type { DurationInput } from './intl/duration-format/duration.js';
import { DurationFormat } from './intl/duration-format/duration-format.js';
import type { DurationFormatOptions } from './intl/duration-format/options.js';
import { ListFormat, type ListFormatOptions } from './intl/list-format/list-format.js';
import { formatNumeric } from './intl/number-format/built-ins.js';
import type { NumericInput } from './intl/number-format/decimal.js';
import { NumberFormat } from './intl/number-format/number-format.js';
import type { NumberFormatOptions } from './intl/number-format/options.js';
import type { PluralCategory } from './intl/plural-rules/categories.js';
import { PluralRules, type PluralRulesOptions } from './intl/plural-rules/plural-rules.js';
import {
  RelativeTimeFormat,
  type RelativeTimeFormatOptions,
  type RelativeTimeFormatUnit,
} from './intl/relative-time-format/relative-time-format.js';
import { Segmenter, type SegmenterOptions } from './intl/segmenter/segmenter.js';

type WithLocale<Options> = Options & { locale?: LocalesArgument };
type DateInput = NonNullable<Parameters<DateTimeFormat['format']>[0]>;

/** A string in the place of the options would otherwise be ignored, and the default locale used. */
function localeOf(options: { locale?: LocalesArgument } | undefined): LocalesArgument {
  if (options === undefined) return undefined;
  if (typeof options === 'object' && options !== null) return options.locale;
  throw new TypeError(`Invalid options ${describe(options)}: expected an object, such as { locale: 'de' }`);
}

export function formatNumber(value: NumericInput, options?: WithLocale<NumberFormatOptions>): string {
  return formatNumeric(value, localeOf(options), options);
}

export function formatNumberRange(
  start: NumericInput,
  end: NumericInput,
  options?: WithLocale<NumberFormatOptions>,
): string {
  return new NumberFormat(localeOf(options), options).formatRange(start, end);
}

export function formatDate(date: DateInput, options?: WithLocale<DateTimeFormatOptions>): string {
  return new DateTimeFormat(localeOf(options), options).format(date);
}

export function formatDateRange(start: DateInput, end: DateInput, options?: WithLocale<DateTimeFormatOptions>): string {
  return new DateTimeFormat(localeOf(options), options).formatRange(start, end);
}

export function formatRelativeTime(
  value: number,
  unit: RelativeTimeFormatUnit,
  options?: WithLocale<RelativeTimeFormatOptions>,
): string {
  return new RelativeTimeFormat(localeOf(options), options).format(value, unit);
}

export function formatList(items: Iterable<string>, options?: WithLocale<ListFormatOptions>): string {
  return new ListFormat(localeOf(options), options).format(items);
}

export function formatDuration(duration: DurationInput, options?: WithLocale<DurationFormatOptions>): string {
  return new DurationFormat(localeOf(options), options).format(duration);
}

export function displayName(code: string, options: WithLocale<DisplayNamesOptions>): string | undefined {
  return new DisplayNames(localeOf(options), options).of(code);
}

export function selectPlural(value: NumericInput, options?: WithLocale<PluralRulesOptions>): PluralCategory {
  return new PluralRules(localeOf(options), options).select(value);
}

export function compare(a: string, b: string, options?: WithLocale<CollatorOptions>): number {
  return sharedCompare(localeOf(options), options)(String(a), String(b));
}

/** A sorted copy. Items that compare as equal keep their order. */
export function sort<Item>(
  items: Iterable<Item>,
  options?: WithLocale<CollatorOptions> & { by?: ((item: Item) => string) | undefined },
): Item[] {
  const compareTexts = sharedCompare(localeOf(options), options);
  const by = options?.by ?? String;
  if (typeof by !== 'function') throw new TypeError(`Invalid by ${describe(by)}: expected a function`);
  // The index breaks ties because `Array#sort` is not stable on older engines.
  return Array.from(items, (item, index) => ({ item, index, text: String(by(item)) }))
    .sort((a, b) => compareTexts(a.text, b.text) || a.index - b.index)
    .map(({ item }) => item);
}

/** With `trim`, no segment begins or ends with white space, and those that hold nothing else are dropped. */
export function segment(
  text: string,
  options?: WithLocale<SegmenterOptions> & { trim?: boolean | undefined },
): string[] {
  const segments = Array.from(new Segmenter(localeOf(options), options).segment(text), (data) => data.segment);
  return options?.trim ? segments.map((piece) => piece.trim()).filter((piece) => piece !== '') : segments;
}
