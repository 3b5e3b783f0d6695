import { getCanonicalLocales } from '../../intl/get-canonical-locales.js';
import type { PolyfillService } from '../service.js';

/** It comes with every entry, since every service has its code anyway. */
export const getCanonicalLocalesService: PolyfillService = {
  name: 'getCanonicalLocales',
  implementation: getCanonicalLocales,
  isSound: (host) => host.getCanonicalLocales(['EN-us', 'iw', 'en-US']).join() === 'en-US,he',
};
