import { ListFormat } from '../../intl/list-format/list-format.js';
import type { PolyfillService } from '../service.js';

export const listFormatService: PolyfillService = {
  name: 'ListFormat',
  implementation: ListFormat,
  isSound: (host) => new host.ListFormat('es').formatToParts(['padres', 'hijos'])[1].value === ' e ',
};
