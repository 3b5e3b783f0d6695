import * as whole from '../../../intl/date-time-format/zones/names.js';
import { warnOnce } from '../../../locale-data/warn.js';

export * from '../../../intl/date-time-format/zones/names.js';

export function timeZonesOfRegion(region: string): string[] {
  warnOnce('getTimeZones', 'getTimeZones does not list the zones that were left out of this bundle: see --zones');
  return whole.timeZonesOfRegion(region);
}
