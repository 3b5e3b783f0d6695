import { RelativeTimeFormat } from '../../intl/relative-time-format/relative-time-format.js';
import type { PolyfillService } from '../service.js';

export const relativeTimeFormatService: PolyfillService = {
  name: 'RelativeTimeFormat',
  implementation: RelativeTimeFormat,
  dataKind: 'relative-time-format',
  isSound: (host) =>
    new host.RelativeTimeFormat('de', { numeric: 'auto' }).format(-1, 'days') === 'gestern' &&
    new host.RelativeTimeFormat('en').formatToParts(2, 'hour')[1].type === 'integer',
};
