import type { COMPACT_STYLES } from '../../src/intl/number-format/layout.js';
import { encodeForms } from '../packs/plural-forms.js';
import { type CldrNumbers, forSystem, type Strings } from './cldr-numbers.js';

type CompactStyle = (typeof COMPACT_STYLES)[number];
type Lengths = Record<string, Record<string, Strings> | undefined>;

/** The plural forms of a compact pattern for each magnitude from 0; none if the locale lacks the numbering system. */
export function compactEntries(numbers: CldrNumbers, system: string, style: CompactStyle): string[] {
  const patterns =
    style === 'currency'
      ? forSystem<Lengths>(numbers, 'currencyFormats', system)?.short?.standard
      : forSystem<Lengths>(numbers, 'decimalFormats', system)?.[style]?.decimalFormat;
  if (!patterns) return [];
  const length = Math.max(...Object.keys(patterns).map((key) => key.indexOf('-')));
  return Array.from({ length }, (_, magnitude) =>
    encodeForms((name) => patterns[`1${'0'.repeat(magnitude)}-count-${name}`]),
  );
}
