import type { AvailableLocales } from '../../../intl/abstract/available-locales.js';
import { defaultLocale } from '../../../intl/abstract/default-locale.js';
import * as whole from '../../../intl/abstract/resolve-locale.js';
import { hasWord } from '../../../locale-data/table.js';
import { leftOutVarieties } from './left-out.js';
import { warnOfMissingData } from './missing-data.js';

export * from '../../../intl/abstract/resolve-locale.js';

/** `en` may serve `en-GB`, but not in silence: their readers take 3/4/2024 for different days. */
export const matchLocale: typeof whole.matchLocale = (available, requested, matcher) => {
  const resolution = whole.matchLocale(available, requested, matcher);
  const wanted = requested[0] ?? defaultLocale();
  const leftOut = wanted !== resolution.locale && available.reportMissing && leftOutVariety(available, wanted);
  if (leftOut) {
    warnOfMissingData('locale', leftOut, `no data for "${leftOut}", so "${resolution.locale}" is used`);
  }
  return resolution;
};

function leftOutVariety(available: AvailableLocales, tag: string): string | undefined {
  return whole.findByPrefix(tag, (prefix) =>
    available.find(prefix) ? '' : hasWord(leftOutVarieties, prefix) ? prefix : undefined,
  );
}
