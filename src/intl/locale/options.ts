import { canonicalizeLocale, replaceAliases } from '../abstract/canonicalize.js';
import { invalidValue } from '../abstract/errors.js';
import { type LanguageTag, parseLanguageTag, printLanguageTag } from '../abstract/language-tag.js';
import {
  checkTagLength,
  getBooleanOption,
  getStringOption,
  getTypeOption,
  NO_OPTIONS,
  type Options,
  toUnicodeType,
} from '../abstract/options.js';
import {
  isLanguageSubtag,
  isRegionSubtag,
  isScriptSubtag,
  isVariantSubtag,
  toScriptCase,
} from '../abstract/subtags.js';
import { WEEKDAYS } from './region-preferences.js';

const HOUR_CYCLES = ['h11', 'h12', 'h23', 'h24'] as const;
const CASE_FIRSTS = ['upper', 'lower', 'false'] as const;

export type HourCycle = (typeof HOUR_CYCLES)[number];
export type CaseFirst = (typeof CASE_FIRSTS)[number];

export interface LocaleOptions {
  language?: string | undefined;
  script?: string | undefined;
  region?: string | undefined;
  variants?: string | undefined;
  calendar?: string | undefined;
  collation?: string | undefined;
  firstDayOfWeek?: string | number | undefined;
  hourCycle?: HourCycle | undefined;
  caseFirst?: CaseFirst | undefined;
  numeric?: boolean | undefined;
  numberingSystem?: string | undefined;
}

/** The canonical form of `text` with the options applied: UpdateLanguageId and MakeLocaleRecord. */
export function applyOptions(text: string, options: Options): string {
  const canonical = canonicalizeLocale(text);
  if (options === NO_OPTIONS) return canonical;
  const tag = parseLanguageTag(canonical);
  updateLanguageId(tag, options);
  const override = (key: string, value: string | undefined): void => {
    if (value !== undefined) tag.keywords.set(key, value);
  };
  override('ca', getTypeOption(options, 'calendar'));
  override('co', getTypeOption(options, 'collation'));
  override('fw', readFirstDayOfWeek(options));
  override('hc', getStringOption(options, 'hourCycle', HOUR_CYCLES, undefined));
  override('kf', getStringOption(options, 'caseFirst', CASE_FIRSTS, undefined));
  override('kn', getBooleanOption(options, 'numeric')?.toString());
  override('nu', getTypeOption(options, 'numberingSystem'));
  return printLanguageTag(replaceAliases(tag));
}

function updateLanguageId(tag: LanguageTag, options: Options): void {
  const read = (name: string, isValid: (text: string) => boolean, expected: string): string | undefined => {
    const value = getStringOption(options, name, undefined, undefined);
    if (value !== undefined && !isValid(value)) throw invalidValue(name, value, expected);
    return value?.toLowerCase();
  };
  tag.language = read('language', isLanguageSubtag, '2, 3 or 5 to 8 letters') ?? tag.language;
  tag.script = toScriptCase(read('script', isScriptSubtag, '4 letters') ?? tag.script);
  tag.region = (read('region', isRegionSubtag, '2 letters or 3 digits') ?? tag.region).toUpperCase();
  const variants = read('variants', isVariantList, 'different variants, such as "1996" or "fonipa", joined by "-"');
  if (variants !== undefined) tag.variants = new Set(variants.split('-'));
}

function isVariantList(text: string): boolean {
  checkTagLength('variants', text);
  const variants = text.split('-');
  return variants.every(isVariantSubtag) && new Set(text.toLowerCase().split('-')).size === variants.length;
}

function readFirstDayOfWeek(options: Options): string | undefined {
  const day = getStringOption(options, 'firstDayOfWeek', undefined, undefined);
  if (day === undefined) return undefined;
  return day.length === 1 && day >= '0' && day <= '7' ? WEEKDAYS[+day] : toUnicodeType('firstDayOfWeek', day);
}
