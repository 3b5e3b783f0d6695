import { joinParts } from '../../intl/abstract/parts.js';
import { ListFormat } from '../../intl/list-format/list-format.js';
import { toIntlMathematicalValue, toRangeEnds } from '../../intl/number-format/decimal.js';
import { fractionDigitOptions } from '../../intl/number-format/digit-options.js';
import type { NumberFormatSettings } from '../../intl/number-format/options.js';
import { partitionRange, rangeSeparator } from '../../intl/number-format/range.js';
import { layOut, render } from '../../intl/number-format/render.js';
import { round } from '../../intl/number-format/rounding.js';
import { convert, withoutNoise } from './convert.js';
import { unitPlan } from './names.js';

export interface Formatter {
  format(value: number): string;
  formatRange(start: number, end: number): string;
}

export function unitFormatter(settings: NumberFormatSettings, unit: string): Formatter {
  const plan = unitPlan(settings, unit);
  return {
    format: (value) => render(plan, layOut(plan, toIntlMathematicalValue(value), 0), undefined),
    formatRange: (start, end) => joinParts(partitionRange(plan, ...toRangeEnds(start, end))),
  };
}

/** Shows a number of `large` units as whole ones and a rest of `small` ones. The digit options apply to the rest. */
export function mixedFormatter(settings: NumberFormatSettings, large: string, small: string): Formatter {
  const wholes = unitFormatter({ ...settings, digits: fractionDigitOptions(0, 0) }, large);
  const rests = unitFormatter({ ...settings, signDisplay: 'never' }, small);
  const list = new ListFormat(settings.locale, { type: 'unit', style: settings.unitDisplay });
  const ratio = convert(1, large, small);

  const format = (value: number): string => {
    if (!Number.isFinite(value)) return wholes.format(value);
    const sign = value < 0 ? -1 : 1;
    const total = withoutNoise(Math.abs(value) * ratio);
    const whole = Math.floor(total / ratio);
    // The subtraction leaves the total's noise in fewer digits.
    const rest = sign * Number((total % ratio).toFixed(10));
    const carries = +round(rest, settings.digits, 0).integer >= ratio;
    return list.format([wholes.format(sign * (carries ? whole + 1 : whole)), rests.format(carries ? 0 : rest)]);
  };
  return {
    format,
    formatRange(start, end) {
      toRangeEnds(start, end);
      const ends = [format(start), format(end)];
      return ends.join(` ${rangeSeparator(unitPlan(settings, large)).trim()} `);
    },
  };
}
