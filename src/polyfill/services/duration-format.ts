import { DurationFormat } from '../../intl/duration-format/duration-format.js';
import type { PolyfillService } from '../service.js';

export const durationFormatService: PolyfillService = {
  name: 'DurationFormat',
  implementation: DurationFormat,
  dataKind: 'duration-format',
  isSound: (host) =>
    new host.DurationFormat('de', { style: 'digital' }).format({ hours: 1, seconds: 1, milliseconds: 118 }) ===
    '1:00:01,118',
};
