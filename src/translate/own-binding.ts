import { defaultLocale } from '../intl/abstract/default-locale.js';
import { DateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import { NumberFormat } from '../intl/number-format/number-format.js';
import { PluralRules } from '../intl/plural-rules/plural-rules.js';
import type { Binding } from './formatters.js';

const SERVICES: Readonly<Record<string, unknown>> = { DateTimeFormat, NumberFormat, PluralRules };

export const ownBinding: Binding = { service: (name) => SERVICES[name], defaultLocale };
