import { family } from '../../generated/display-names-packs.js';
import { Cache } from '../../locale-data/cache.js';
import { openPack } from '../../locale-data/pack.js';
import { canonicalizeLocale, canonicalizeUValue } from '../abstract/canonicalize.js';
import { invalidValue } from '../abstract/errors.js';
import { toChoice, toUnicodeType } from '../abstract/options.js';
import { isLetters, isRegionSubtag, isScriptSubtag, toScriptCase } from '../abstract/subtags.js';
import { toCurrencyCode } from '../number-format/currency-codes.js';
import { currencyName } from '../number-format/currency-names.js';
import { type NameFinder, nameFinder } from './data.js';
import { languageNameFinder } from './language-name.js';
import { DATE_TIME_FIELDS } from './layout.js';
import type { DisplayNamesType, ResolvedDisplayNamesOptions } from './options.js';

/** CanonicalCodeForDisplayNames */
export function canonicalCode(type: DisplayNamesType, code: string): string {
  switch (type) {
    case 'language':
      if (code.length > 3 && code.split('-').some((subtag) => subtag.length === 1)) {
        throw invalidValue('language', code, 'a language tag with no extensions');
      }
      return canonicalizeLocale(code);
    case 'region':
      if (!isRegionSubtag(code)) throw invalidValue(type, code, '2 letters or 3 digits');
      return code.toUpperCase();
    case 'script':
      if (!isScriptSubtag(code)) throw invalidValue(type, code, '4 letters');
      return toScriptCase(code);
    case 'calendar':
      return toUnicodeType(type, code).toLowerCase();
    case 'dateTimeField':
      return toChoice(type, code, DATE_TIME_FIELDS);
    case 'currency':
      return toCurrencyCode(code);
  }
}

const finders = /* @__PURE__ */ new Cache<string, NameFinder>(64);

export function finderFor(dataLocale: string, options: ResolvedDisplayNamesOptions): NameFinder {
  const key = dataLocale + ' ' + options.type + options.style + options.fallback + options.languageDisplay;
  return finders.get(key) ?? finders.set(key, createFinder(dataLocale, options));
}

function createFinder(dataLocale: string, options: ResolvedDisplayNamesOptions): NameFinder {
  const { type, style } = options;
  if (type === 'currency') return (code) => currencyName(dataLocale, code);
  const pack = openPack(family, dataLocale);
  if (type === 'language') {
    const usesDialects = options.languageDisplay === 'dialect';
    return languageNameFinder(pack, { style, usesDialects, showsCodes: options.fallback === 'code' });
  }
  const find = nameFinder(pack, type, style);
  if (type === 'calendar') return (code) => find(code) || find(canonicalizeUValue('ca', code));
  if (type !== 'region') return find;
  // A code such as `UK` gets the name of what replaced it.
  return (code) => find(code) || (isLetters(code, 2, 2) ? find(canonicalizeLocale('und-' + code).slice(4)) : '');
}
