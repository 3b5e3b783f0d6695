import { family } from '../../generated/number-symbols-packs.js';
import { digitTable } from '../../generated/numbering-systems.js';
import { openPack } from '../../locale-data/pack.js';
import { lookUp } from '../../locale-data/table.js';
import type { AvailableLocales } from './available-locales.js';
import { getTypeOption, type Options } from './options.js';
import { matchLocale, type Resolution, readLocaleMatcher, resolveKeyword } from './resolve-locale.js';
import { SYMBOL_FIELDS, SymbolSection } from './symbols-layout.js';

export type NumberSymbols = Readonly<Record<(typeof SYMBOL_FIELDS)[number], string>>;

/** Whether `name` is a numbering system with ten digits, which are the ones that ECMA-402 supports. */
function isNumberingSystem(name: string): boolean {
  return lookUp(digitTable, name) !== undefined;
}

export function availableNumberingSystems(): string[] {
  return digitTable
    .slice(1, -1)
    .split('|')
    .map((entry) => entry.split(':')[0]);
}

/** The ten digits, or undefined for `latn`, whose digits need no mapping. */
export function digitsOf(numberingSystem: string): readonly string[] | undefined {
  if (numberingSystem === 'latn') return undefined;
  const stored = lookUp(digitTable, numberingSystem) as string;
  // Most systems are ten code points in a row, and store only the first, in base 36.
  if (stored.charCodeAt(0) > 0x7f) return Array.from(stored);
  const zero = Number.parseInt(stored, 36);
  return Array.from('0123456789', (_, digit) => String.fromCodePoint(zero + digit));
}

/** Replaces the ASCII digits of `text`, which holds nothing else. */
export function mapDigits(text: string, digits: readonly string[]): string {
  let mapped = '';
  for (let i = 0; i < text.length; i++) mapped += digits[text.charCodeAt(i) - 0x30];
  return mapped;
}

/** The `nu` round of ResolveLocale. The service's packs must bring `number-symbols`. */
export function resolveNumberingSystem(resolution: Resolution, option: string | undefined): string {
  return resolveKeyword(resolution, 'nu', option, isNumberingSystem) ?? defaultNumberingSystem(resolution.dataLocale);
}

/** ResolveOptions for a service whose only keyword is `nu`. */
export function resolveNumberLocale(
  available: AvailableLocales,
  requested: readonly string[],
  options: Options,
): { locale: string; dataLocale: string; numberingSystem: string } {
  const matcher = readLocaleMatcher(options);
  const option = getTypeOption(options, 'numberingSystem');
  const resolution = matchLocale(available, requested, matcher);
  const numberingSystem = resolveNumberingSystem(resolution, option);
  return { locale: resolution.locale, dataLocale: resolution.dataLocale, numberingSystem };
}

function defaultNumberingSystem(dataLocale: string): string {
  return openPack(family, dataLocale).entry(SymbolSection.General, 0);
}

export function numberSymbols(dataLocale: string, numberingSystem: string): NumberSymbols {
  const pack = openPack(family, dataLocale);
  const own = pack.section(SymbolSection.FirstSystem + systemSlot(dataLocale, numberingSystem));
  const latin = pack.section(SymbolSection.FirstSystem);
  const symbols: Record<string, string> = Object.create(null);
  for (let i = 0; i < SYMBOL_FIELDS.length; i++) symbols[SYMBOL_FIELDS[i]] = own[i] || latin[i] || '';
  return symbols as NumberSymbols;
}

/** The place of a numbering system among those for which the locale has data. The others use `latn`'s, which is 0. */
export function systemSlot(dataLocale: string, numberingSystem: string): number {
  const systems = openPack(family, dataLocale).section(SymbolSection.Systems);
  return Math.max(systems.indexOf(numberingSystem), 0);
}
