import { unitFactors } from '../../generated/unit-preferences.js';
import { lookUp } from '../../locale-data/table.js';

/** A value times `factor`, plus `offset`, is in the base unit of the quantity. */
interface Scale {
  readonly quantity: string;
  readonly factor: number;
  readonly offset: number;
}

function scaleOf(unit: string): Scale | undefined {
  const fields = lookUp(unitFactors, unit)?.split(' ');
  if (fields) return { quantity: fields[0], factor: +fields[1], offset: +fields[2] };
  const parts = unit.split('-per-');
  const length = parts.length === 2 ? scaleOf(parts[0]) : undefined;
  const time = length && scaleOf(parts[1]);
  if (length?.quantity !== 'length' || time?.quantity !== 'duration') return undefined;
  return { quantity: 'speed', factor: length.factor / time.factor, offset: 0 };
}

/** Undefined for a unit of a quantity for which CLDR prefers none. */
export function quantityOf(unit: string): string | undefined {
  return scaleOf(unit)?.quantity;
}

/** Drops the last digits of a computed double, so that 0.3048 m is 1 ft and not just under it. */
export function withoutNoise(value: number): number {
  return value === 0 ? value : +value.toPrecision(14);
}

/** Both units measure the same quantity. */
export function convert(value: number, from: string, to: string): number {
  if (from === to) return value;
  const source = scaleOf(from) as Scale;
  const target = scaleOf(to) as Scale;
  if (source.offset === target.offset) return withoutNoise((value * source.factor) / target.factor);
  // Near a scale's zero the noise is not small beside the result: 32 °F must not become -0 °C.
  const converted = +((value * source.factor + source.offset - target.offset) / target.factor).toFixed(10);
  return converted === 0 ? 0 : withoutNoise(converted);
}
