import { defaultLocale } from '../intl/abstract/default-locale.js';
import { DateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { ListFormat } from '../intl/list-format/list-format.js';
import { NumberFormat } from '../intl/number-format/number-format.js';
import { PluralRules } from '../intl/plural-rules/plural-rules.js';
import { RelativeTimeFormat } from '../intl/relative-time-format/relative-time-format.js';
import type { Binding } from './formatters.js';

const SERVICES: Readonly<Record<string, unknown>> = {
  DateTimeFormat,
  ListFormat,
  NumberFormat,
  PluralRules,
  RelativeTimeFormat,
};

export const ownBinding: Binding = { service: (name) => SERVICES[name], defaultLocale };
