import { readMain, readSupplemental } from '../cldr.js';

interface CldrUnitData {
  unitPrefixes: Record<string, { _power10?: string }>;
  unitConstants: Record<string, { _value: string }>;
  convertUnits: Record<string, { _baseUnit: string; _factor?: string; _offset?: string; _special?: string }>;
}

/** A value times `factor`, plus `offset`, is in base units, of which `powers` has the exponents. */
export interface UnitScale {
  factor: number;
  offset: number;
  powers: Map<string, number>;
}

const { unitPrefixes, unitConstants, convertUnits } = readSupplemental<CldrUnitData>('units');

const POWERS: Record<string, number> = { square: 2, cubic: 3, pow4: 4 };

/** The category of every unit that CLDR names: `length` for `meter`. */
export const unitCategories: ReadonlyMap<string, string> = new Map(
  Object.entries(readMain<{ units: { long: Record<string, object> } }>('cldr-units-full', 'en', 'units').units.long)
    .filter(([, patterns]) => 'unitPattern-count-other' in patterns)
    .map(([key]) => [key.slice(key.indexOf('-') + 1), key.slice(0, key.indexOf('-'))]),
);

/** In CLDR's expressions, all that follows the slash is the divisor. */
function evaluate(expression: string): number {
  const product = (text: string): number =>
    text
      .split('*')
      .map((term) => term.trim())
      .reduce((result, term) => result * (term in unitConstants ? evaluate(unitConstants[term]._value) : +term), 1);
  const [dividend, divisor = '1'] = expression.split('/');
  return product(dividend) / product(divisor);
}

function simpleScale(unit: string): UnitScale | undefined {
  const conversion = convertUnits[unit];
  if (conversion === undefined) {
    const prefix = Object.keys(unitPrefixes).find(
      (name) => unit.startsWith(name) && unit.slice(name.length) in convertUnits,
    );
    const scale = prefix && simpleScale(unit.slice(prefix.length));
    return scale ? { ...scale, factor: scale.factor * Number(`1e${unitPrefixes[prefix]._power10}`) } : undefined;
  }
  const { _baseUnit: base, _factor = '1', _offset = '0', _special } = conversion;
  const powers = base === unit ? new Map([[unit, 1]]) : scaleOf(base)?.powers;
  return powers && !_special ? { factor: evaluate(_factor), offset: evaluate(_offset), powers } : undefined;
}

/** Reads a UTS #35 unit identifier. Undefined for one that is not linear, or has a part that CLDR cannot convert. */
export function scaleOf(unit: string): UnitScale | undefined {
  if (unit in convertUnits) return simpleScale(unit);
  const result: UnitScale = { factor: 1, offset: 0, powers: new Map() };
  const words = unit.split('-');
  let sign = 1;
  while (words.length > 0) {
    if (words[0] === 'per') {
      sign = -1;
      words.shift();
    }
    const power = sign * (words[0] in POWERS ? POWERS[words.shift() as string] : 1);
    const length = [3, 2, 1].find((count) => simpleScale(words.slice(0, count).join('-')));
    const part = length && simpleScale(words.splice(0, length).join('-'));
    if (!part) return undefined;
    // Multiplied out, since `**` need not give the same last digit on every machine.
    for (let i = 0; i < Math.abs(power); i++)
      result.factor = power > 0 ? result.factor * part.factor : result.factor / part.factor;
    for (const [base, own] of part.powers) result.powers.set(base, (result.powers.get(base) ?? 0) + own * power);
  }
  return result;
}
