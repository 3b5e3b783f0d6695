import { otherUnitSizes, threeLetterLanguages, threeLetterRegions } from '../../generated/platform-i18n.js';
import { canonicalizeLocale, replaceAliases } from '../../intl/abstract/canonicalize.js';
import { defaultLocale } from '../../intl/abstract/default-locale.js';
import { printLanguageId } from '../../intl/abstract/language-tag.js';
import { isAmong } from '../../intl/date-time-format/pattern.js';
import { offsetZone } from '../../intl/date-time-format/zones/time-zone.js';
import { directionOf } from '../../intl/locale/profile.js';
import { lookUp } from '../../locale-data/table.js';
import { warnOfProblem } from '../arguments.js';
import { systemLocale } from '../device.js';
import { invalidParameter, requireGiven, requireType, wrongType } from '../errors.js';
import { bestMatch } from '../locale-match.js';
import { NumberFormat } from '../number-format.js';
import { convert, type Scale, scaleOf } from '../units/convert.js';
import { MS_PER_HOUR } from './calendar-fields.js';
import { patternWriter, planOf } from './pattern-writer.js';
import { isCountryCode, type LocaleObject, requireKnownTag, requireLocale, tryParse } from './tags.js';

export interface UnitInfo {
  unit: string;
  measureSystem: string;
}

/** The platform has these for exactly these tags, whatever their patterns. */
const DATE_ORDERS = '|ug:L-d-y|ar:y-L-d|fa:y-L-d|ur:y-L-d|iw:y-L-d|he:y-L-d|';

const LONGEST_PATH = 4096;
const LEFT_TO_RIGHT_MARK = '\u200e';
const RIGHT_TO_LEFT_MARK = '\u200f';

function scaleFor(info: UnitInfo): Scale | undefined {
  const [category, size] = lookUp(otherUnitSizes, info?.unit)?.split(' ') ?? [];
  if (category) return { unit: info.unit, category, size: Number(size), offset: 0 };
  return scaleOf(info?.unit, info?.measureSystem === 'US');
}

/** The platform takes a prefix for the whole size, which is right only for meters, seconds and bytes. */
function forgottenBase({ unit }: Scale): string | undefined {
  return /^(?:micro|milli|centi|deci|hecto|kilo|mega)(?!(?:meter|second|byte)(?:$|-per-))(.+)/.exec(unit)?.[1];
}

/** Also takes ICU's spelling, as in `ar_EG`. */
export function isRTL(locale: string): boolean {
  const tag = typeof locale === 'string' && tryParse(locale.split('_').join('-'));
  return !!tag && directionOf(replaceAliases(tag)) === 'rtl';
}

// biome-ignore lint/complexity/noStaticOnlyClass: the platform declares it as a class
export class I18NUtil {
  /** Where the units do not convert, the value is shown in the first. */
  static unitConvert(fromUnit: UnitInfo, toUnit: UnitInfo, value: number, locale: string, style?: string): string {
    requireType('value', value, 'number');
    const [from, to] = [fromUnit, toUnit].map(scaleFor);
    const converts = from && to && from.category === to.category;
    if (!converts) warnOfProblem('conversion', `No conversion from ${fromUnit?.unit} to ${toUnit?.unit}`);
    else if (forgottenBase(from) !== forgottenBase(to)) {
      warnOfProblem('amount', `Only the prefix counts from ${from.unit} to ${to.unit}, so the amount is wrong`);
    }
    const unit = converts ? to.unit : fromUnit?.unit;
    const format = new NumberFormat(locale, { style: 'unit', unit, unitDisplay: style });
    return format.format(converts ? convert(value, from, to) : value);
  }

  /** The fields of the locale's medium date, such as `LLL-d-y`. */
  static getDateOrder(locale: string): string {
    const tag = tryParse(locale);
    if (!tag) return '';
    const fields = planOf(locale, { dateStyle: 'medium' }).pattern.filter((token) => isAmong(token, 'yMLd'));
    const order = fields.map(({ letter, width }) => letter.replace('M', 'L').repeat(width)).join('-');
    return lookUp(DATE_ORDERS, printLanguageId(tag)) ?? order;
  }

  static getTimePeriodName(hour: number, locale?: string): string {
    requireType('hour', hour, 'number');
    const tag = locale ?? defaultLocale();
    requireKnownTag('locale', tag);
    return patternWriter(tag, 'B')(((hour | 0) % 24) * MS_PER_HOUR, offsetZone(0));
  }

  static getBestMatchLocale(locale: string, localeList: string[]): string {
    requireGiven('locale or localeList', localeList);
    requireKnownTag('locale', locale);
    if (!Array.isArray(localeList)) throw wrongType('localeList', 'an Array');
    for (const tag of localeList) requireKnownTag('locale of localeList', tag, 'locale');
    return bestMatch(locale, localeList) ?? '';
  }

  static getThreeLetterLanguage(locale: string): string {
    const { language } = replaceAliases(requireKnownTag('locale', locale));
    const code = language.length === 3 ? language : lookUp(threeLetterLanguages, language);
    if (!code) throw invalidParameter('locale', 'a valid locale');
    return code;
  }

  static getThreeLetterRegion(locale: string): string {
    requireType('locale', locale, 'string');
    const code = lookUp(threeLetterRegions, isCountryCode(locale) ? locale : requireKnownTag('locale', locale).region);
    if (!code) throw invalidParameter('locale', 'a valid locale');
    return code;
  }

  /** For a reader from right to left, marks keep each name whole and put the names in that order. */
  static getUnicodeWrappedFilePath(path: string, delimiter = '/', locale?: LocaleObject): string {
    requireType('path', path, 'string');
    requireType('delimiter', delimiter, 'string');
    if (delimiter.length !== 1 || delimiter > '\x7f') throw invalidParameter('delimiter', 'a valid delimiter');
    if (path === '' || path.length > LONGEST_PATH) throw invalidParameter('path', 'valid');
    const names = path.split(delimiter);
    if (names[names.length - 1] === '') names.pop();
    if (names.length === 1 || !isRTL(requireLocale(locale) ?? systemLocale())) return path;
    const wrapped = names.map((name) => name && LEFT_TO_RIGHT_MARK + name + LEFT_TO_RIGHT_MARK);
    return (names[0] && RIGHT_TO_LEFT_MARK) + wrapped.join(RIGHT_TO_LEFT_MARK + delimiter);
  }

  static convertCanonicalLocaleIdentifier(locale: string): string {
    requireType('locale', locale, 'string');
    return tryParse(locale) ? canonicalizeLocale(locale) : '';
  }

  static setUnicodeWrappedBidiDirection(text: string, direction: 'RTL' | 'LTR'): string {
    requireGiven('text or direction', direction);
    requireType('text', text, 'string');
    requireType('direction', direction, 'string');
    const isolate = direction === 'RTL' ? '\u2067' : direction === 'LTR' ? '\u2066' : '';
    return isolate ? `${isolate}${text}\u2069` : text;
  }
}
