import { supportedValuesOf } from '../../intl/supported-values-of.js';
import type { PolyfillService } from '../service.js';

export const supportedValuesOfService: PolyfillService = {
  name: 'supportedValuesOf',
  implementation: supportedValuesOf,
  isSound: (host) => host.supportedValuesOf('calendar').indexOf('gregory') >= 0,
};
