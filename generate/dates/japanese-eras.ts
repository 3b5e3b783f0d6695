import { readJson } from '../cldr.js';

type Eras = Record<string, { _start: string; _code?: string }>;

const { eras } = readJson<{ supplemental: { calendarData: { japanese: { eras: Eras } } } }>(
  'cldr-core/supplemental/calendarData.json',
).supplemental.calendarData.japanese;

/** Meiji and the eras since: the ones with a code, and so the ones that ECMA-402 knows. */
export const japaneseEras: readonly { type: string; start: number }[] = Object.entries(eras)
  .filter(([, era]) => era._code)
  .map(([type, era]) => ({ type, start: era._start.split('-').reduce((sum, part) => 100 * sum + Number(part), 0) }));
