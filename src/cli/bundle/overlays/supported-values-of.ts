import { calendars } from '../../../intl/date-time-format/calendars/table.js';
import * as whole from '../../../intl/supported-values-of.js';

export const supportedValuesOf: typeof whole.supportedValuesOf = (key) =>
  key === 'calendar' ? Object.keys(calendars).sort() : whole.supportedValuesOf(key);
