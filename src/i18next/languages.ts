import { rightToLeft } from '../generated/locale-lineage.js';
import { Cache } from '../locale-data/cache.js';
import { hasWord } from '../locale-data/table.js';
import { isObject, property } from '../translate/message/values.js';
import type { Logger } from './events.js';
import { contains, isString, listOf } from './options.js';
import type { Fallback, Options } from './types.js';

declare const Intl: { getCanonicalLocales(tag: string): string[] };

/** i18next's `services.languageUtils`. A language is whatever name the app gives it, and need not be a tag. */
export interface Languages {
  options: Options;
  formatLanguageCode(code: string): string;
  getLanguagePartFromCode(code: string): string;
  getScriptPartFromCode(code: string): string | null;
  isSupportedCode(code: string | null): boolean;
  getBestMatchFromCodes(codes?: readonly string[]): string | undefined;
  getFallbackCodes(fallback?: Fallback, code?: string): readonly string[];
  toResolveHierarchy(code?: string, fallback?: Fallback): string[];
  /** The same list, shared between callers. */
  chainOf(code?: string, fallback?: Fallback): readonly string[];
  clearCache(): void;
}

const subtagsOf = (code: string): string[] => (code || '').split(/[-_]/);

export function createLanguages(options: Options, logger: Logger): Languages {
  const chains = new Cache<string | undefined, { given?: Fallback; fallbacks: readonly string[]; codes: string[] }>(
    200,
  );
  const canonical = new Cache<string, string>(200);

  function buildChain(code: string | undefined, fallbacks: readonly string[]): string[] {
    const { load } = options;
    const own = !code ? [] : [languages.formatLanguageCode(code), scriptOf(code), languageOf(code)];
    const isPlain = subtagsOf(code as string).length < 2;
    const kept = isPlain || load === 'currentOnly' ? own.slice(0, 1) : load === 'languageOnly' ? own.slice(2) : own;
    return kept.concat(fallbacks.map(languages.formatLanguageCode)).filter((candidate, i, all): candidate is string => {
      if (!candidate || all.indexOf(candidate) < i) return false;
      if (!isSupported(candidate)) logger.warn(`${candidate} is left out, since supportedLngs lacks it`);
      return isSupported(candidate);
    });
  }

  function languageOf(code: string): string {
    const subtags = subtagsOf(code);
    return subtags.length > 1 ? languages.formatLanguageCode(subtags[0]) : code;
  }

  function scriptOf(code: string): string | null {
    const subtags = subtagsOf(code).slice(0, -1);
    const name = subtags.join('-');
    return subtags.length < 2 || /-x$/i.test(name) ? null : languages.formatLanguageCode(name);
  }

  function isSupported(code: string | null): boolean {
    const supported = options.supportedLngs || [];
    const isByLanguage = options.load === 'languageOnly' || options.nonExplicitSupportedLngs;
    return !supported.length || contains(supported, isByLanguage ? languageOf(code as string) : code);
  }

  const languages: Languages = {
    options,
    getLanguagePartFromCode: languageOf,
    getScriptPartFromCode: scriptOf,
    isSupportedCode: isSupported,
    formatLanguageCode(code) {
      if (!isString(code)) return code;
      const hasSubtags = code.includes('-');
      try {
        if (hasSubtags) code = canonical.get(code) || canonical.set(code, Intl.getCanonicalLocales(code)[0]);
      } catch {
        // It is no tag, or the engine has no Intl, so the name stays as it is.
      }
      return options.lowerCaseLng || (options.cleanCode && !hasSubtags) ? code.toLowerCase() : code;
    },
    getBestMatchFromCodes(codes) {
      if (!codes) return undefined;
      const firstSupported = (names: (string | null)[]) => names.find((name) => name && isSupported(name));
      let best = firstSupported(codes.map(languages.formatLanguageCode));
      for (const code of codes) {
        const language = languageOf(code);
        best ||=
          firstSupported([scriptOf(code), language]) ||
          (options.supportedLngs || []).find((own) => own.startsWith(language + '-'));
      }
      return best || languages.getFallbackCodes(options.fallbackLng)[0];
    },
    getFallbackCodes(fallback, code = '') {
      const given = typeof fallback === 'function' ? fallback(code || undefined) : fallback;
      if (!isObject(given) || Array.isArray(given)) return listOf((given || []) as string[]);
      const names = [code, scriptOf(code), languages.formatLanguageCode(code), languageOf(code), 'default'];
      return listOf((names.map((name) => property(given, name as string)).find(Boolean) || []) as string[]);
    },
    chainOf(code, fallback) {
      const given = fallback === false ? [] : fallback || options.fallbackLng;
      const known = chains.get(code);
      const isList = Array.isArray(given);
      if (known && known.given === given && !isList && typeof given !== 'function') return known.codes;
      const fallbacks: readonly string[] = isList ? given : languages.getFallbackCodes(given, code);
      // Apps change `fallbackLng` while they run, also in place.
      let i = fallbacks.length;
      if (known && known.fallbacks.length === i) {
        while (i && known.fallbacks[i - 1] === fallbacks[i - 1]) i--;
        if (!i && (isList || known.given === given)) return known.codes;
      }
      return chains.set(code, { given, fallbacks: fallbacks.slice(), codes: buildChain(code, fallbacks) }).codes;
    },
    toResolveHierarchy: (code, fallback) => languages.chainOf(code, fallback).slice(),
    clearCache: () => chains.clear(),
  };
  return languages;
}

/** By the script that the name gives, else by its language. Android still writes `iw` and `ji`. */
export function isRightToLeft(code: string): boolean {
  const [language, script = ''] = subtagsOf(code.toLowerCase());
  return hasWord(`${rightToLeft}iw ji `.toLowerCase(), /^[a-z]{4}$/.test(script) ? script : language);
}

export function isSafeLanguageCode(code: unknown): boolean {
  return isString(code) && /^(?!.*\.\.|(__proto__|constructor|prototype)$)[\w@.-]{1,128}$/.test(code);
}
