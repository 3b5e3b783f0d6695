import type { Pack } from '../../locale-data/pack.js';
import { FORM_MARK, hasForm, PluralForms, pickForm } from '../plural-rules/forms.js';
import { NumberPattern, type PatternContext } from './affixes.js';
import { compactExponent } from './compact-exponent.js';
import { COMPACT_STYLES, NumberSection } from './layout.js';
import type { CompactDisplay } from './notation.js';
import type { CompactPatterns } from './plan.js';

export function compactPatterns(
  pack: Pack,
  systemSlot: number,
  display: CompactDisplay,
  context: PatternContext,
): CompactPatterns {
  const section = NumberSection.FirstCompact + COMPACT_STYLES.indexOf(context.currency ? 'currency' : display);
  const own = pack.section(section + systemSlot * COMPACT_STYLES.length);
  const entries = (own.some(Boolean) ? own : pack.section(section)).concat();
  while (entries[entries.length - 1] === '') entries.pop();
  return {
    exponents: entries.map(compactExponent),
    forms: entries.map((entry) => (entry === '' ? undefined : patternForms(entry, context))),
  };
}

/** The pattern `0` means that the number is written as in standard notation. */
function patternForms(entry: string, context: PatternContext): PluralForms<NumberPattern | null> {
  return new PluralForms(entry.includes(FORM_MARK), (name) => {
    const pattern = pickForm(entry, name);
    const isAbsent = pattern === '0' || (name === '1' && !hasForm(entry, name));
    return isAbsent ? null : new NumberPattern(pattern, context, 'compact');
  });
}
