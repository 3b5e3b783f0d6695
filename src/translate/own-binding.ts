import { defaultLocale } from '../intl/abstract/default-locale.js';
import { DateTimeFormat } from '../intl/date-time-format/date-time-format.js';
import type { Binding } from './formatters.js';

const SERVICES: Readonly<Record<string, unknown>> = { DateTimeFormat };

export const ownBinding: Binding = { service: (name) => SERVICES[name], defaultLocale };
