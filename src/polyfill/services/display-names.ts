import { DisplayNames } from '../../intl/display-names/display-names.js';
import type { PolyfillService } from '../service.js';

export const displayNamesService: PolyfillService = {
  name: 'DisplayNames',
  implementation: DisplayNames,
  dataKind: 'display-names',
  isSound: (host) =>
    new host.DisplayNames('de', { type: 'region' }).of('FR') === 'Frankreich' &&
    new host.DisplayNames('en', { type: 'dateTimeField' }).of('month') === 'month',
};
