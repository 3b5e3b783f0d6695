import { ListFormat } from '../../intl/list-format/list-format.js';
import type { PolyfillService } from '../service.js';

export const listFormatService: PolyfillService = {
  name: 'ListFormat',
  implementation: ListFormat,
  dataKind: 'list-format',
  isSound: (host) => new host.ListFormat('es').formatToParts(['padres', 'hijos'])[1].value === ' e ',
};
