import type { PolyfillService } from './service.js';
import { collatorService } from './services/collator.js';
import { dateTimeFormatService } from './services/date-time-format.js';
import { getCanonicalLocalesService } from './services/get-canonical-locales.js';
import { localeService } from './services/locale.js';
import { numberFormatService } from './services/number-format.js';
import { pluralRulesService } from './services/plural-rules.js';
import { segmenterService } from './services/segmenter.js';

export const allServices: readonly PolyfillService[] = [
  getCanonicalLocalesService,
  localeService,
  dateTimeFormatService,
  numberFormatService,
  pluralRulesService,
  collatorService,
  segmenterService,
];
