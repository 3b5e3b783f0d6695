import * as layout from '../../src/intl/date-time-format/layout.js';
import { packSigned } from '../unicode/pack-numbers.js';
import type { CalendarXml } from './calendar-xml.js';
import { joinList, quoteLetters, withPlainYears } from './entries.js';
import { intervalFormats, orderedFormats } from './formats.js';
import { japaneseEras } from './japanese-eras.js';
import { traditionalNumerals } from './numerals.js';
import { readStyles } from './styles.js';

export const WIDTHS = ['abbreviated', 'wide', 'narrow'];
export const FORMS = ['format', 'stand-alone'].flatMap((context) => WIDTHS.map((width) => `${context}/${width}`));
const CLDR_NAMES: Record<string, string> = { gregory: 'gregorian', ethioaa: 'ethiopic-amete-alem' };
/** By skeleton field. CLDR has no item for day periods and fractions. */
const APPEND_ITEMS = ['Era', 'Year', 'Month', 'Day-Of-Week', 'Day', '', 'Hour', 'Minute', 'Second', '', 'Timezone'];
/** ICU has `{0} ├{2}: {1}┤` here, which is meant to be noticed by a developer and not to be read. */
const DEFAULT_APPEND_FORMAT = '{0} {1}';

/** Numbers the skeletons as they turn up. Formats and intervals share the list, but not its items. */
export class SkeletonList {
  private readonly indexes = new Map<string, number>();

  indexOf(kind: 'format' | 'interval', skeleton: string): number {
    const key = `${kind} ${skeleton}`;
    const index = this.indexes.get(key) ?? this.indexes.size;
    this.indexes.set(key, index);
    return index;
  }

  toString(): string {
    return joinList([...this.indexes.keys()].map((key) => key.split(' ')[1]));
  }
}

function upTo(count: number): string[] {
  return Array.from({ length: count }, (_, i) => String(i + 1));
}

/** A calendar's eras in the order that its code numbers them, each as a CLDR calendar and type. */
function erasOf(calendar: string): [string, string][] {
  const both = (name: string): [string, string][] => [0, 1].map((type) => [name, String(type)]);
  if (calendar === 'japanese')
    return [...both('gregorian'), ...japaneseEras.map(({ type }): [string, string] => [calendar, type])];
  if (calendar === 'coptic') return [[calendar, '1']];
  if (calendar === 'islamic') return both(calendar).reverse();
  return calendar === 'generic' ? [] : both(calendar);
}

function nameEntries(xml: CalendarXml, calendar: string, entries: string[]): void {
  if (calendar === 'generic') return;
  FORMS.forEach((form, i) => {
    const months = [...upTo(13), '7leap'].map((month) => xml.value(`${calendar}/months/${form}/${month}`));
    entries[layout.MONTHS + i] = joinList(months);
  });
  ['eraAbbr', 'eraNames', 'eraNarrow'].forEach((width, i) => {
    entries[layout.ERAS + i] = joinList(
      erasOf(calendar).map(([name, era]) => xml.value(`${name}/eras/${width}/${era}`)),
    );
  });
  entries[layout.LEAP_MONTH_FORMATS] = joinList(
    [...FORMS, 'numeric/all'].map((form) => xml.value(`${calendar}/monthPatterns/${form}/leap`)),
  );
  entries[layout.YEAR_NAMES] = joinList(
    upTo(60).map((year) => xml.value(`${calendar}/cyclicNameSets/years/format/abbreviated/${year}`)),
  );
}

function patternEntries(xml: CalendarXml, calendar: string, skeletons: SkeletonList, entries: string[]): void {
  const joints = `${calendar}/dateTimeFormats`;
  const { dates, numbers, times, glues } = readStyles(xml, calendar);
  const styles = [...dates.map(withPlainYears), ...times];
  numbers.forEach((attribute, i) => {
    const traditional = attribute ? traditionalNumerals(attribute) : undefined;
    if (traditional) entries[layout.NUMERALS] = joinList(traditional.numerals);
    entries[layout.DATE_STYLES + i] = joinList([styles[i], traditional?.letters]);
    entries[layout.TIME_STYLES + i] = times[i];
    entries[layout.GLUES + i] = glues[i];
  });
  entries[layout.APPEND_FORMATS] = joinList(
    APPEND_ITEMS.map((item) => xml.value(`${joints}/appendItems/${item}`) || DEFAULT_APPEND_FORMAT),
  );
  entries[layout.INTERVAL_FALLBACK] = quoteLetters(xml.value(`${joints}/intervalFormats/intervalFormatFallback`));

  function store(kind: 'format' | 'interval', skeleton: string, entry: string): number {
    const index = skeletons.indexOf(kind, skeleton);
    entries[layout.FORMATS + index] = entry;
    return index;
  }
  entries[layout.FORMAT_ORDER] = packSigned(
    orderedFormats(xml, calendar, styles).map((format) =>
      'style' in format ? ~format.style : store('format', format.skeleton, format.pattern),
    ),
  );
  entries[layout.INTERVAL_ORDER] = packSigned(
    [...intervalFormats(xml, calendar)].map(([skeleton, patterns]) => store('interval', skeleton, patterns)),
  );
}

/** A section for each calendar, holding only what its base would not supply. */
export function calendarSections(xml: CalendarXml, skeletons: SkeletonList): string[][] {
  const full = new Map<string, string[]>();
  for (const name of Object.keys(layout.CALENDAR_BASES)) {
    const entries: string[] = [];
    nameEntries(xml, CLDR_NAMES[name] ?? name, entries);
    patternEntries(xml, CLDR_NAMES[name] ?? name, skeletons, entries);
    full.set(name, entries);
  }
  const resolve = (name: string, i: number): string =>
    name ? full.get(name)?.[i] || resolve(layout.CALENDAR_BASES[name], i) : '';
  const ordered = [...full].sort(([a], [b]) => layout.calendarSection(a) - layout.calendarSection(b));
  return ordered.map(([name, entries]) =>
    Array.from(entries, (entry = '', i) => (entry === resolve(layout.CALENDAR_BASES[name], i) ? '' : entry)),
  );
}
