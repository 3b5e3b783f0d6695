import type { PolyfillService } from './service.js';
import { collatorService } from './services/collator.js';
import { dateTimeFormatService } from './services/date-time-format.js';
import { displayNamesService } from './services/display-names.js';
import { durationFormatService } from './services/duration-format.js';
import { getCanonicalLocalesService } from './services/get-canonical-locales.js';
import { listFormatService } from './services/list-format.js';
import { localeService } from './services/locale.js';
import { numberFormatService } from './services/number-format.js';
import { pluralRulesService } from './services/plural-rules.js';
import { relativeTimeFormatService } from './services/relative-time-format.js';
import { segmenterService } from './services/segmenter.js';
import { supportedValuesOfService } from './services/supported-values-of.js';

export const allServices: readonly PolyfillService[] = [
  collatorService,
  dateTimeFormatService,
  displayNamesService,
  durationFormatService,
  getCanonicalLocalesService,
  listFormatService,
  localeService,
  numberFormatService,
  pluralRulesService,
  relativeTimeFormatService,
  segmenterService,
  supportedValuesOfService,
];
