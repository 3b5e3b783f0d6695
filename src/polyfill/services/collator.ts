import { stringMethods } from '../../intl/collator/built-ins.js';
import { Collator } from '../../intl/collator/collator.js';
import type { PolyfillService } from '../service.js';

export const collatorService: PolyfillService = {
  name: 'Collator',
  implementation: Collator,
  dataKind: 'collator',
  builtIns: () => [[String.prototype, stringMethods]],
  isSound: (host) =>
    new host.Collator('en', { numeric: true }).compare('a2', 'A10') < 0 &&
    new host.Collator('en', { sensitivity: 'base' }).compare('á', 'A') === 0 &&
    new host.Collator('en', { caseFirst: 'upper' }).compare('A', 'a') < 0 &&
    new host.Collator('en', { ignorePunctuation: true }).compare('a-b', 'ab') === 0 &&
    'ä'.localeCompare('z', 'de') < 0 &&
    'ä'.localeCompare('z', 'sv') > 0 &&
    'I'.toLocaleLowerCase('tr') === 'ı',
};
