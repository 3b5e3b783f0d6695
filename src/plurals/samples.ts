import type { PluralSampleList } from './ast.js';

/** CLDR's longest list has under 50. */
const MAX_SAMPLES = 10_000;

export interface PluralSamples {
  /** Strings, since `1.0` and `1` may differ in category. */
  values: string[];
  /** Whether the category has more numbers of this kind than those listed. */
  infinite: boolean;
}

/** A sample counted in its last digit: `1.5c3` is 15 units, with one place and the suffix `c3`. */
export interface Sample {
  readonly units: number;
  readonly places: number;
  readonly suffix: string;
}

export function readSample(text: string): Sample {
  const digits = text.split('c', 1)[0];
  const dot = digits.indexOf('.');
  return {
    units: +digits.replace('.', ''),
    places: dot < 0 ? 0 : digits.length - dot - 1,
    suffix: text.slice(digits.length),
  };
}

export function printSample({ units, places, suffix }: Sample): string {
  const digits = '0'.repeat(Math.max(places + 1 - String(units).length, 0)) + units;
  return (places === 0 ? digits : digits.slice(0, -places) + '.' + digits.slice(-places)) + suffix;
}

export function expandSamples(list: PluralSampleList | undefined): PluralSamples {
  const values: string[] = [];
  for (const range of list?.ranges ?? []) {
    const from = readSample(range[0]);
    const last = readSample(range[1]).units;
    if (values.length + last - from.units >= MAX_SAMPLES) {
      throw new RangeError(`A list of plural samples stands for more than ${MAX_SAMPLES} numbers`);
    }
    for (let units = from.units; units <= last; units++) values.push(printSample({ ...from, units }));
  }
  return { values, infinite: list?.infinite ?? false };
}
