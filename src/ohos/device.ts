import { canonicalizeLocale } from '../intl/abstract/canonicalize.js';
import { defaultLocale } from '../intl/abstract/default-locale.js';
import { invalidValue } from '../intl/abstract/errors.js';
import {
  type LanguageTag,
  parseLanguageTag,
  printLanguageId,
  printLanguageTag,
} from '../intl/abstract/language-tag.js';
import { getOptionsObject, toChoice } from '../intl/abstract/options.js';
import { configure } from '../intl/configure.js';
import { maximize } from '../intl/locale/likely.js';
import { choose24HourClock } from './clock.js';
import { bestMatch } from './locale-match.js';

// The phone's locale and zone are the package's defaults, so that `configure`, `intl` and the standard classes agree.

export interface DeviceSettings {
  locale?: string | undefined;
  timeZone?: string | undefined;
  is24HourClock?: boolean | undefined;
  /** The first is the system's language. */
  preferredLanguages?: readonly string[] | undefined;
}

const SETTINGS = ['locale', 'timeZone', 'is24HourClock', 'preferredLanguages'];

/** OpenHarmony's, as it spells them. */
export const SYSTEM_LANGUAGES = ['zh-Hans', 'en-Latn-US', 'zh-Hant', 'bo', 'ug'];

/** What the running app has chosen for itself. */
export const app: { language?: string; timeZone?: string } = {};

/** These hold while the locale is the one that they were chosen with, so that `configure` too changes the language. */
let chosen: { languages: readonly string[]; locale: string } | undefined;

/** Sets the phone that is imitated. A setting that is left out stays as it is; one that is `undefined` is unset. */
export function configureDevice(settings: DeviceSettings): void {
  for (const name of Object.keys(getOptionsObject(settings))) toChoice('setting', name, SETTINGS);
  const { is24HourClock, preferredLanguages: languages, ...defaults } = { ...settings };
  const has = (name: keyof DeviceSettings): boolean => settings !== undefined && name in settings;
  if (is24HourClock !== undefined && typeof is24HourClock !== 'boolean') {
    throw invalidValue('is24HourClock', is24HourClock, 'true or false');
  }
  if (languages !== undefined) checkLanguages(languages);
  configure(defaults);
  if (has('is24HourClock')) choose24HourClock(is24HourClock);
  if (has('timeZone')) app.timeZone = undefined;
  if (has('locale') || has('preferredLanguages')) {
    chosen = undefined;
    app.language = undefined;
  }
  if (languages === undefined) return;
  if (defaults.locale === undefined) setLanguageOfLocale(languages[0]);
  chosen = { languages: languages.slice(), locale: defaultLocale() };
}

function checkLanguages(languages: readonly string[]): void {
  if (!Array.isArray(languages) || languages.length === 0 || languages.some((tag) => typeof tag !== 'string')) {
    throw invalidValue('preferredLanguages', languages, 'a list of one or more language tags');
  }
  for (const tag of languages) canonicalizeLocale(tag);
}

export function systemTag(): LanguageTag {
  return parseLanguageTag(defaultLocale());
}

/** Without the user's settings, which the locale carries as extensions. */
export function systemLocale(): string {
  return printLanguageId(systemTag());
}

export function preferredLanguages(): string[] {
  if (chosen?.locale === defaultLocale()) return chosen.languages.slice();
  const tag = systemTag();
  const script = tag.script || maximize(tag).script;
  const isUsualScript = script === maximize(parseLanguageTag(tag.language)).script;
  return [bestMatch(systemLocale(), SYSTEM_LANGUAGES) ?? (isUsualScript ? tag.language : `${tag.language}-${script}`)];
}

export function setPreferredLanguages(languages: readonly string[]): void {
  if (languages[0] !== preferredLanguages()[0]) setLanguageOfLocale(languages[0]);
  chosen = { languages, locale: defaultLocale() };
}

/** As on the platform, the list of languages stays. */
export function setLocale(tag: LanguageTag): void {
  const languages = preferredLanguages();
  configure({ locale: printLanguageTag(tag) });
  chosen = { languages, locale: defaultLocale() };
}

/** The region stays, and so do the settings that do not belong to a language. */
export function setLanguageOfLocale(languageTag: string): void {
  const { language, script, region } = parseLanguageTag(languageTag);
  const tag = systemTag();
  for (const key of ['co', 'kf', 'nu']) tag.keywords.delete(key);
  tag.extensions.delete('x');
  setLocale({ ...tag, language, script, region: tag.region || region, variants: new Set() });
}
