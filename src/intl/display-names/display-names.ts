import { family } from '../../generated/display-names-packs.js';
import { packLocales } from '../abstract/available-locales.js';
import { canonicalizeLocaleList, type LocalesArgument } from '../abstract/locale-list.js';
import { getOptionsObject, toText } from '../abstract/options.js';
import {
  filterLocales,
  type LocaleMatcherOptions,
  matchLocale,
  readLocaleMatcher,
} from '../abstract/resolve-locale.js';
import { createSlots, defineService, withoutUndefined } from '../abstract/service.js';
import type { NameFinder } from './data.js';
import { type DisplayNamesOptions, type ResolvedDisplayNamesOptions, readOptions } from './options.js';
import { canonicalCode, finderFor } from './plan.js';

const available = /* @__PURE__ */ packLocales(family);
const slots = /* @__PURE__ */ createSlots<{ resolved: ResolvedDisplayNamesOptions; find: NameFinder }>('DisplayNames');

export class DisplayNames {
  constructor(locales: LocalesArgument, options: DisplayNamesOptions) {
    const requested = canonicalizeLocaleList(locales);
    const given = getOptionsObject(options);
    const { locale, dataLocale } = matchLocale(available, requested, readLocaleMatcher(given));
    const resolved = readOptions(locale, given);
    slots.set(this, { resolved, find: finderFor(dataLocale, resolved) });
  }

  static supportedLocalesOf(locales: LocalesArgument, options: LocaleMatcherOptions | undefined = undefined): string[] {
    return filterLocales(available, locales, options);
  }

  of(code: string): string | undefined {
    const { resolved, find } = slots.get(this, 'of');
    const canonical = canonicalCode(resolved.type, toText(code));
    return find(canonical) || (resolved.fallback === 'code' ? canonical : undefined);
  }

  resolvedOptions(): ResolvedDisplayNamesOptions {
    const { locale, style, type, fallback, languageDisplay } = slots.get(this, 'resolvedOptions').resolved;
    return withoutUndefined({ locale, style, type, fallback, languageDisplay });
  }
}

defineService(DisplayNames, 'DisplayNames', 2);
