import { numericMethods } from '../../intl/number-format/built-ins.js';
import { NumberFormat } from '../../intl/number-format/number-format.js';
import type { NumberFormatOptions } from '../../intl/number-format/options.js';
import { arrayBuiltIns } from '../array-built-ins.js';
import type { BuiltIns, PolyfillService } from '../service.js';

declare const BigInt: (() => unknown) | undefined;

export const numberFormatService: PolyfillService = {
  name: 'NumberFormat',
  implementation: NumberFormat,
  dataKind: 'number-format',
  builtIns() {
    const prototypes = typeof BigInt === 'function' ? [Number.prototype, BigInt.prototype] : [Number.prototype];
    return prototypes.map((prototype): BuiltIns => [prototype, numericMethods(prototype)]).concat(arrayBuiltIns());
  },
  isSound(host) {
    const english = (options: NumberFormatOptions): NumberFormat => new host.NumberFormat('en', options);
    const plain = english({});
    return (
      plain.formatToParts(1000)[1].type === 'group' &&
      plain.formatRange(1, 2) === '1–2' &&
      plain.format('12345678901234567.8') === '12,345,678,901,234,567.8' &&
      english({ notation: 'compact' }).format(1234567) === '1.2M' &&
      english({ signDisplay: 'always' }).format(1) === '+1' &&
      english({ roundingMode: 'floor', maximumFractionDigits: 0 }).format(1.9) === '1' &&
      english({ style: 'unit', unit: 'kilometer' }).format(5) === '5 km' &&
      english({ style: 'unit', unit: 'hour' }).format(5) === '5 hr' &&
      Reflect.apply(Array.prototype.toLocaleString, [1234.5], ['de']) === '1.234,5'
    );
  },
};
